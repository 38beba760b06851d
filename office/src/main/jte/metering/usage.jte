@import java.util.List
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.metering.pages.ServiceUsageView
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<ServiceUsageView> services
@template.accounts.frame(frame = frame, content = @`
    @if(services.isEmpty())@template.ui.empty(title = "No metered services", hint = "Unmetered services have no usage to show.")@endif
    @for(var usage : services)
        <div class="row">
            <div class="col-lg-7">
                @template.ui.card(title = usage.details().label(), actions = @`
                    @template.ui.link(href = "/services/" + usage.details().id() + "/reads", label = "Reads")
                `, content = @`
                    @if(usage.byPeriod().isPresent())@template.ui.chart(chart = usage.byPeriod().get())@endif
                    @if(usage.daily().isPresent())@template.ui.chart(chart = usage.daily().get())@endif
                    @if(usage.byPeriod().isEmpty() && usage.daily().isEmpty())@template.ui.empty(title = "No usage yet", hint = "The chart begins with the first bill.")@endif
                `)
            </div>
            <div class="col-lg-5">
                @template.ui.card(title = "Periods", flush = true, content = @`
                    @template.ui.table(columns = "Ended|>Days|>Use|>A day", rows = usage.periods(), empty = "None has been billed.", content = @`
                        @for(int i = usage.periods().size() - 1; i >= 0; i--)
                            !{var period = usage.periods().get(i);}
                            <tr>
                                <td>${Show.date(period.to())} @if(period.estimated())@template.ui.badge(text = "Estimated", tone = Tone.WARNING)@endif</td>
                                <td class="number">${period.days()}</td>
                                <td class="number">${Show.number(period.quantity())} ${period.unit()}</td>
                                <td class="number">${period.daily().setScale(1, java.math.RoundingMode.HALF_UP).toPlainString()}</td>
                            </tr>
                        @endfor
                    `)
                `)
            </div>
        </div>
    @endfor
`)

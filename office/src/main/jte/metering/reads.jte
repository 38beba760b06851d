@import java.util.List
@import java.util.Map
@import java.util.Optional
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.metering.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param ServiceDetails details
@param Map<MeterInstallation, List<Read>> reads
@param MeterRequirements needs
@param Optional<Chart> daily
!{var path = "/services/" + details.id();}
!{var today = Page.current().today();}
!{var meters = Option.of(reads.keySet().stream().map(MeterInstallation::meter).distinct().toList(), number -> number, number -> number);}
@template.accounts.frame(frame = frame, content = @`
    <div class="row">
        <div class="col-lg">
            @if(reads.isEmpty())@template.ui.empty(title = "This service is unmetered", hint = "It is billed from cycle day to cycle day.")@endif
            @if(daily.isPresent())
                @template.ui.card(title = "Interval data", content = @`@template.ui.chart(chart = daily.get())`)
            @endif
            @for(var meter : reads.entrySet())
                @template.ui.card(title = "Meter " + meter.getKey().meter() + (meter.getKey().removedOn() == null ? "" : ", until " + Show.date(meter.getKey().removedOn())), flush = true, content = @`
                    @template.metering.read-table(details = details, meter = meter.getKey(), reads = meter.getValue())
                `)
            @endfor
        </div>
        @if(!reads.isEmpty() && Page.current().may(Permission.ENTER_READS))
            <div class="col-lg-5">
                @template.ui.card(title = "Enter a read", content = @`
                    @template.ui.form(action = path + "/reads", submit = "Enter read", content = @`
                        <div class="row">
                            <div class="col-sm-6">@template.ui.select(name = "meter", label = "Meter", options = meters, value = meters.get(0).value())</div>
                            <div class="col-sm-6">@template.ui.field(name = "date", label = "Date", type = "date", value = today)</div>
                        </div>
                        @template.accounts.reading-fields(key = "new", label = "Reading", needs = needs, required = true)
                        @template.ui.select(name = "purpose", label = "Kind", options = Option.of(NewRead.Purpose.class), value = NewRead.Purpose.REGULAR, help = "A check read ends no billing period.")
                        @template.ui.field(name = "replace", label = "Correct the read already entered for that day", type = "checkbox", required = false)
                    `)
                `)
                @template.ui.card(title = "Estimate a read", content = @`
                    @template.ui.form(action = path + "/estimate", submit = "Estimate", content = @`
                        @template.ui.field(name = "day", label = "Day of the missed read", type = "date", value = details.service().noLaterThanStop(details.service().cycleDayAfter(details.service().billedThrough())), help = "From the same time last year, or else the latest period.")
                    `)
                `)
                @template.ui.card(title = "Load interval data", content = @`
                    @template.ui.form(action = path + "/intervals", submit = "Load file", upload = true, content = @`
                        @template.ui.select(name = "fileMeter", label = "For meter", options = meters, value = meters.get(0).value())
                        @template.ui.field(name = "file", label = "File", type = "file", help = "Green Button, CMEP, CSV or xlsx.")
                    `)
                `)
                @if(daily.isPresent())
                    @template.ui.card(title = "Discard wrong interval data", content = @`
                        @template.ui.form(action = path + "/intervals/discard", submit = "Discard", content = @`
                            @template.ui.field(name = "from", label = "First day to discard", type = "date")
                            @template.ui.field(name = "to", label = "First day to keep", type = "date")
                        `)
                    `)
                @endif
            </div>
        @endif
    </div>
`)

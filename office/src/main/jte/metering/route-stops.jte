@import org.ratebook.office.metering.RouteSheet
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<RouteSheet.Stop> stops
@param boolean typing
@template.ui.table(columns = "Address|Account|Meter|>Last read|>Reading", rows = stops, empty = "No meter on this cycle is read by hand on that day.", content = @`
    @for(var stop : stops.items())
        !{var key = "readings." + stop.meter().id();}
        <tr>
            <td>${stop.address()}</td>
            <td>${stop.name()} (${stop.account()})</td>
            <td>${stop.meter().meter()}</td>
            <td class="number">
                @if(stop.previous() != null)
                    @template.metering.figures(read = stop.previous())
                    <div class="text-secondary small">${Show.date(stop.previous().date())}</div>
                @endif
            </td>
            <td class="number">
                @if(stop.entered() != null)
                    @template.metering.figures(read = stop.entered())
                    @if(stop.entered().held())@template.ui.badge(text = "In review", tone = Tone.WARNING)@endif
                @elseif(typing)
                    <input type="hidden" name="meters.${stop.meter().id()}" value="${stop.meter().meter()}">
                    <input class="form-control text-end" inputmode="decimal" autocomplete="off" name="${key}" value="${Page.current().forms().field(key, "Meter " + stop.meter().meter(), null).value()}" aria-label="Reading of meter ${stop.meter().meter()}">
                    @for(var register : stop.registers())
                        <input class="form-control text-end mt-1" inputmode="decimal" autocomplete="off" name="${key}.${register}" value="${Page.current().forms().field(key + "." + register, register + " of meter " + stop.meter().meter(), null).value()}" placeholder="${register}" aria-label="${register} of meter ${stop.meter().meter()}">
                    @endfor
                @endif
            </td>
        </tr>
    @endfor
`)

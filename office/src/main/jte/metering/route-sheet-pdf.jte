@import org.ratebook.office.metering.RouteSheet
@import org.ratebook.office.platform.web.*
@param RouteSheet sheet
@template.print.document(title = "Route sheet, cycle " + sheet.cycle(), content = @`
    <h1>Route sheet: cycle ${sheet.cycle()}, ${Show.date(sheet.date())}</h1>
    <p>
        Read by ______________________________
        @if(sheet.stops().more() || sheet.stops().page() > 1) Part ${sheet.stops().page()}${sheet.stops().more() ? "; the route goes on in the next part." : ", the last."}@endif
    </p>
    <table class="lines">
        <thead><tr><th>Address</th><th>Account</th><th>Meter</th><th class="number">Last read</th><th>Reading</th></tr></thead>
        <tbody>
            @for(var stop : sheet.stops().items())
                <tr>
                    <td>${stop.address()}</td>
                    <td>${stop.name()} (${stop.account()})</td>
                    <td>${stop.meter().meter()}@if(stop.meter().dials() != null), ${stop.meter().dials()} dials@endif</td>
                    <td class="number">@if(stop.previous() != null)@template.metering.figures(read = stop.previous())@endif</td>
                    <td>
                        <div>______________</div>
                        @for(var register : stop.registers())<div>${register} ________</div>@endfor
                    </td>
                </tr>
            @endfor
        </tbody>
    </table>
`)

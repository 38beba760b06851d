@import java.util.List
@import java.util.Optional
@import org.ratebook.office.metering.RouteSheet
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param List<Integer> cycles
@param java.time.LocalDate date
@param int metersAPrint
@param Optional<RouteSheet> sheet
@template.ui.page(title = "Route sheets", subtitle = "A cycle's meters, street by street. Print it for the reader, then type the reads in.", content = @`
    @template.ui.card(title = "Route", content = @`
        @if(cycles.isEmpty())
            @template.ui.empty(title = "No services yet", hint = "Move a customer in, or import the old system's services.")
        @else
            @template.ui.form(action = "/route-sheets", method = "get", inline = true, submit = "Show", content = @`
                @template.ui.select(name = "cycle", label = "Cycle", options = Option.of(cycles, cycle -> "" + cycle, cycle -> "Day " + cycle), value = sheet.map(RouteSheet::cycle).orElse(cycles.get(0)))
                @template.ui.field(name = "date", label = "Read on", type = "date", value = date)
            `)
        @endif
    `)
    @if(sheet.isPresent())
        !{var stops = sheet.get().stops();}
        !{var path = "/route-sheets/" + sheet.get().cycle() + "/" + date;}
        !{var part = (stops.page() - 1) * stops.size() / metersAPrint + 1;}
        @template.ui.card(title = "Cycle " + sheet.get().cycle() + ", " + Show.date(date), actions = @`
            @template.ui.link(href = path + "/" + part, label = part == 1 ? "Print" : "Print part " + part)
        `, content = @`
            @if(Page.current().may(Permission.ENTER_READS) && stops.items().stream().anyMatch(stop -> stop.entered() == null))
                @template.ui.form(action = path, submit = "Enter reads", content = @`
                    <input type="hidden" name="page" value="${stops.page()}">
                    @template.metering.route-stops(stops = stops, typing = true)
                `)
            @else
                @template.metering.route-stops(stops = stops, typing = false)
            @endif
        `)
    @endif
`)

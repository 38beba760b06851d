@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@template.ui.page(title = "Enter a read", subtitle = "One meter at a time. Time-of-use and demand registers go in on a route sheet, or on the service's own page.", actions = @`
    @template.ui.link(href = "/route-sheets", label = "Route sheets")
    @template.ui.link(href = "/imports", label = "Import a file", needs = Permission.ENTER_READS)
`, content = @`
    <div class="col-lg-6">
        @template.ui.card(title = "Register read", content = @`
            @template.ui.form(action = "/reads", submit = "Enter read", content = @`
                @template.ui.field(name = "meter", label = "Meter number", autofocus = true)
                @template.ui.field(name = "reading", label = "Reading", type = "number", help = "As the dials show it, before any multiplier.")
                @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today())
            `)
        `)
    </div>
`)

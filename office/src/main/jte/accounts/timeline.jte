@import org.ratebook.office.accounts.TimelineEntry
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.platform.database.Paged
@param AccountFrame frame
@param Paged<TimelineEntry> events
@template.accounts.frame(frame = frame, content = @`
    @template.ui.card(title = "Timeline", flush = true, actions = @`@template.ui.link(href = AccountLinks.to(frame.account(), "decisions"), label = "Staff decisions")`, content = @`
        @template.ui.table(columns = "Date|Event|>Amount", rows = events, empty = "Nothing yet.", content = @`
            @template.accounts.events(events = events.items())
        `)
    `)
`)

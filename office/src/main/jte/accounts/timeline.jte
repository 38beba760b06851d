@import org.ratebook.office.accounts.AccountEvent
@import org.ratebook.office.accounts.AccountFrame
@import org.ratebook.office.accounts.AccountLinks
@import org.ratebook.office.platform.database.Paged
@param AccountFrame frame
@param Paged<AccountEvent> events
@template.accounts.frame(frame = frame, content = @`
    @template.ui.card(title = "Timeline", flush = true, actions = @`@template.ui.link(href = AccountLinks.to(frame.account(), "decisions"), label = "Staff decisions")`, content = @`
        @template.ui.table(columns = "Date|Event|>Amount", rows = events, empty = "Nothing yet.", content = @`
            @template.accounts.events(events = events.items())
        `)
    `)
`)

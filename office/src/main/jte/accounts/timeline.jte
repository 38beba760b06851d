@import org.ratebook.office.accounts.AccountEvent
@import org.ratebook.office.accounts.AccountFrame
@import org.ratebook.office.platform.database.Paged
@param AccountFrame frame
@param Paged<AccountEvent> events
@template.accounts.frame(frame = frame, content = @`
    @template.ui.card(title = "Timeline", flush = true, content = @`
        @template.ui.table(columns = "Date|Event|>Amount", rows = events, empty = "Nothing yet.", content = @`
            @template.accounts.events(events = events.items())
        `)
    `)
`)

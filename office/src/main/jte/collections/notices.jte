@import java.time.LocalDate
@import org.ratebook.office.collections.IssuedNotice
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<IssuedNotice> notices
@param LocalDate day
@template.ui.page(title = "Notices", subtitle = "Those sent by " + Show.date(day) + ", newest first. Mail each day's on that day: its periods run from then.", actions = @`
  @if(!notices.items().isEmpty())
    !{var newest = notices.items().get(0).sentOn();}
    @template.ui.link(href = "/notices/mail?day=" + newest, label = "Print the mail of " + Show.date(newest), primary = true)
  @endif
`, content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/notices", method = "get", submit = "Show", inline = true, content = @`@template.ui.field(name = "day", label = "Sent by", type = "date", value = day)`)
  `)
  @template.ui.card(flush = true, content = @`@template.collections.noticeTable(notices = notices, withAccount = true)`)
`)

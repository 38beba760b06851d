@import java.util.List
@import org.ratebook.office.disputes.Dispute
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Dispute> disputes
@param String current
@template.ui.page(title = "Disputes", subtitle = "What is due soonest comes first. Raise a dispute from an account's Disputes tab.", content = @`
  @template.ui.tabs(links = List.of(new Option("/disputes", "Open"), new Option("/disputes/closed", "Closed")), current = current)
  @template.ui.card(flush = true, content = @`@template.disputes.table(disputes = disputes, withAccount = true)`)
`)

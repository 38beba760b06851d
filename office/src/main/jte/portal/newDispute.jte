@import org.ratebook.office.ledger.LedgerEntry
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param LedgerEntry charge
@template.portal.page(title = "Dispute a bill", subtitle = charge.description() + ", " + Show.date(charge.date()) + ", " + Show.money(charge.amount()), visit = visit, tab = "Help", back = visit.to("/disputes"), content = @`
  @template.ui.card(content = @`
    <p>This counts as a dispute in writing, from today. The next page tells you what it means for your service.</p>
    @template.ui.form(action = visit.to("/charges/" + charge.id() + "/dispute"), submit = "Open the dispute", content = @`
      @template.ui.field(name = "message", label = "What seems wrong", type = "textarea", rows = 4)
      @template.ui.field(name = "received", label = "When the bill reached you", type = "date", required = false, help = "If it came late, this may give you more time.")
      @template.ui.field(name = "unableToPay", label = "I cannot pay it while you look into it", type = "checkbox")
    `)
  `)
`)

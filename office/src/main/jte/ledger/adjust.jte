@import java.util.List
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.ledger.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<UnpaidCharge> unpaid
@param Object reference
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Make an adjustment", subtitle = "To undo a whole fee or late charge, open it in the ledger and reverse it.", content = @`
    @template.ui.form(action = AccountLinks.to(frame.account(), "adjust"), submit = "Post adjustment", cancel = AccountLinks.to(frame.account(), "ledger"), content = @`
      @template.ui.field(name = "reference", type = "hidden", value = reference)
      @template.ui.select(name = "direction", label = "Kind", value = "credit",
          options = List.of(new Option("credit", "Credit: the customer owes less"), new Option("charge", "Charge: the customer owes more")))
      @template.ui.field(name = "amount", label = "Amount", type = "money", autofocus = true)
      @template.ui.field(name = "reason", label = "Reason", help = "The customer sees this on the next bill.")
      @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today())
      @template.ui.field(name = "clause", label = "Clause", required = false, help = "The rule of the tariff that allows it.")
      @if(!unpaid.isEmpty())
        @template.ui.select(name = "appliesTo", label = "Apply a credit to", required = false, blank = "The oldest charges",
            options = Option.of(unpaid, UnpaidCharge::entryId, item -> item.description() + ", " + Show.money(item.unpaid()) + " unpaid"))
      @endif
      @template.ui.field(name = "due", label = "Due date of a charge", type = "date", required = false, help = "If empty, it falls due with the next bill.")
    `)
  `)
`)

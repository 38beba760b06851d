@import java.util.List
@import org.ratebook.engine.Money
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.payments.PaymentMethod
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param Money credit
@param Object reference
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Refund a credit", content = @`
    @if(credit.isZero())
      @template.ui.empty(title = "This account has no credit to refund.", hint = "To give a credit, make an adjustment from the ledger.")
    @else
      @template.ui.form(action = AccountLinks.to(frame.account(), "refund"), submit = "Post refund", cancel = AccountLinks.to(frame.account(), "ledger"), content = @`
        @template.ui.field(name = "reference", type = "hidden", value = reference)
        @template.ui.field(name = "amount", label = "Amount", type = "money", value = credit, autofocus = true, help = "At most " + Show.money(credit) + ".")
        @template.ui.select(name = "method", label = "Paid by", value = PaymentMethod.CHECK,
            options = Option.of(List.of(PaymentMethod.CHECK, PaymentMethod.CASH, PaymentMethod.ACH, PaymentMethod.CARD), method -> method, PaymentMethod::label),
            help = "Cash comes out of your drawer. Anything else is posted as payable, for the finance office to send.")
        @template.ui.field(name = "reason", label = "Reason")
        @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today())
      `)
    @endif
  `)
`)

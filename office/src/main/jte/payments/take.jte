@import java.util.List
@import org.ratebook.engine.Money
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.ledger.UnpaidCharge
@import org.ratebook.office.payments.PaymentMethod
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param Money balance
@param List<UnpaidCharge> unpaid
@param boolean drawerOpen
@param boolean postmarkCounts
@param Object reference
@template.accounts.frame(frame = frame, content = @`
  <div class="row row-cards">
    <div class="col-lg-5">
      @template.ui.card(title = "Take a payment", content = @`
        @template.ui.form(action = AccountLinks.to(frame.account(), "pay"), submit = "Take payment", cancel = AccountLinks.to(frame.account().number()), content = @`
          @template.ui.field(name = "reference", type = "hidden", value = reference)
          @template.ui.field(name = "amount", label = "Amount", type = "money", value = balance.signum() > 0 ? balance : null, autofocus = true,
              help = "Less pays part of the balance; more leaves a credit.")
          @template.ui.select(name = "method", label = "Method", options = Option.of(List.of(PaymentMethod.values()), method -> method, PaymentMethod::label))
          @template.ui.field(name = "memo", label = "Check or authorization number", required = false, help = "Never a card or bank account number.")
          @if(drawerOpen)@template.ui.field(name = "tendered", label = "Cash handed over", type = "money", required = false, help = "To work out the change.")@endif
          @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today(), help = postmarkCounts ? "The day it was received or, if it was mailed, its postmark." : "The day it was received.")
        `)
      `)
    </div>
    <div class="col-lg-7">
      @if(!drawerOpen)
        @template.ui.card(title = "Your drawer is not open", subtitle = "Open it to take cash. Checks and cards can be taken without it.", content = @`
          @template.payments.openDrawer(account = frame.account().number())
        `)
      @endif
      @template.ledger.unpaid(unpaid = unpaid)
    </div>
  </div>
`)

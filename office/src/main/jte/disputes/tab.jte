@import java.util.List
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.disputes.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param Paged<Dispute> disputes
@param List<DisputeQueries.Charge> charges
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Disputes", flush = true, content = @`@template.disputes.table(disputes = disputes, withAccount = false)`)
  @if(!charges.isEmpty() && Page.current().may(Permission.SERVE_CUSTOMERS))
    <div class="col-lg-7">
      @template.ui.card(title = "Raise a dispute", content = @`
        @template.ui.form(action = AccountLinks.to(frame.account(), "disputes"), submit = "Open the dispute", content = @`
          @template.ui.select(name = "entryId", label = "Bill", value = charges.get(0).entryId(), options = Option.of(charges, charge -> charge.entryId(),
              charge -> charge.description() + ", " + Show.date(charge.date()) + ", " + Show.money(charge.amount())))
          @template.ui.field(name = "statement", label = "What the customer says is wrong", type = "textarea")
          @template.ui.field(name = "date", label = "Raised on", type = "date", value = Page.current().today())
          @template.ui.field(name = "received", label = "The customer received the bill on", type = "date", required = false, help = "Any time limit runs from this day. Left blank, it is the bill's date.")
          @template.ui.field(name = "inWriting", label = "It came in writing", type = "checkbox")
          @template.ui.field(name = "unableToPay", label = "The customer is unable to pay it", type = "checkbox")
        `)
      `)
    </div>
  @endif
`)

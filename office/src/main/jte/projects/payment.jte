@import java.util.List
@import org.ratebook.office.payments.PaymentMethod
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param ProjectSnapshot snapshot
@param List<Advances.Deposit> deposits
@param Object reference
!{var href = snapshot.project().href();}
@for(var deposit : deposits)
  @template.ui.card(title = "Design deposit of " + Show.money(deposit.amount()), subtitle = "Project " + deposit.project().id() + ", " + deposit.project().address(), content = @`
    @template.ui.button(action = href + "/deposit-credits", label = "Credit it to this project", needs = Permission.SERVE_CUSTOMERS, content = @`
      @template.ui.field(name = "from", type = "hidden", value = deposit.project().id())
      @template.ui.field(name = "date", type = "hidden", value = Page.current().today())
    `)
  `)
@endfor
@if(!snapshot.payable().isZero() && snapshot.quote().qualifies() && Page.current().may(Permission.TAKE_PAYMENTS))
  @template.ui.card(title = "Payment in advance", content = @`
    @template.ui.form(action = href + "/payments", submit = "Take payment", content = @`
      @template.ui.field(name = "reference", type = "hidden", value = reference)
      @template.ui.field(name = "amount", label = "Amount", type = "money", value = snapshot.dueNow())
      @template.ui.select(name = "method", label = "Method", options = Option.of(List.of(PaymentMethod.values()), method -> method, PaymentMethod::label))
      @template.ui.field(name = "memo", label = "Check or authorization number", required = false)
      @template.projects.date(label = "Received on")
    `)
  `)
@endif

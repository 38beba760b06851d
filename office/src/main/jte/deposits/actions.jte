@import java.util.List
@import org.ratebook.office.deposits.*
@import org.ratebook.office.payments.PaymentMethod
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param DepositView view
@param Object reference
!{var deposit = view.deposit();}
!{var here = "/deposits/" + deposit.id();}
!{var page = Page.current();}
@if(deposit.state() == DepositState.PROPOSED && page.may(Permission.SERVE_CUSTOMERS))
  @template.ui.card(title = "Ask for it", subtitle = "The amount is worked out again from these figures.", content = @`
    @template.ui.form(action = here + "/ask", submit = "Ask for the deposit", content = @`
      @template.accounts.inputs(prefix = "inputs", inputs = view.questions(), values = view.figures())
      @template.ui.field(name = "onNextBill", label = "Add it to the next bill", type = "checkbox", required = false)
    `)
  `)
@endif
@if(deposit.state() == DepositState.DUE && page.may(Permission.TAKE_PAYMENTS))
  @template.ui.card(title = "Take the deposit", subtitle = "It is held apart, and pays no bill.", content = @`
    @template.ui.form(action = here + "/payments", submit = "Take deposit", content = @`
      @template.ui.field(name = "reference", type = "hidden", value = reference)
      @template.ui.field(name = "amount", label = "Amount", type = "money", value = deposit.outstanding())
      @template.ui.select(name = "method", label = "Method", options = Option.of(List.of(PaymentMethod.values()), method -> method, PaymentMethod::label))
      @template.ui.field(name = "memo", label = "Check or authorization number", required = false)
      @template.ui.field(name = "date", label = "Date", type = "date", value = page.today())
    `)
  `)
@endif
@if(!view.securities().isEmpty() && page.may(Permission.SERVE_CUSTOMERS))
  @template.ui.card(title = deposit.form() == null ? "Accept security in place of cash" : "Renew or replace the security", content = @`
    @template.ui.form(action = here + "/security", submit = "Accept security", content = @`
      @template.ui.select(name = "form", label = "Kind", options = Option.of(view.securities(), each -> each.form(), each -> each.form() + " (" + each.clause() + ")"))
      @template.ui.field(name = "instrument", label = "Issuer and number")
      @template.ui.field(name = "expiresOn", label = "Good through", type = "date", required = false)
    `)
  `)
@endif
@if(page.may(Permission.APPROVE))
  @if(view.resizable() != null)
    @template.ui.card(title = "Size it again", subtitle = view.resizable(), content = @`
      @template.ui.form(action = here + "/resize", submit = "Size the deposit again", content = @`
        @template.accounts.inputs(prefix = "inputs", inputs = view.questions(), values = view.figures())
      `)
    `)
  @endif
  @if(view.deductible().signum() > 0)
    @template.ui.card(title = "Overdue bills", subtitle = "The customer must then restore the deposit.", content = @`
      @template.ui.button(action = here + "/deduct", label = "Take " + Show.money(view.deductible()) + " from the deposit", confirm = "Pay the overdue bills from the deposit?")
    `)
  @endif
  @if(deposit.state().isOpen() || deposit.state() == DepositState.HELD)
    !{var verb = deposit.state().isOpen() ? "Waive" : "Return";}
    @template.ui.card(title = verb + " it", subtitle = "Any cash that is held goes to the customer's credit.", content = @`
      @template.ui.form(action = here + "/" + verb.toLowerCase(java.util.Locale.ROOT), submit = verb + " the deposit", tone = Tone.PLAIN, content = @`
        @template.ui.field(name = "reason", label = "Reason")
      `)
    `)
  @endif
@endif

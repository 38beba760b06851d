@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.payments.*
@import org.ratebook.office.payments.files.Receipts
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param Receipts.Receipt receipt
!{var payment = receipt.payment();}
!{var origin = payment.origin();}
@template.ui.page(title = "Receipt " + payment.id(), subtitle = payment.name() + " · Account " + payment.account(), actions = @`
  @template.ui.link(href = "/payments/" + payment.id() + "/receipt.pdf", label = "Print receipt", primary = true)
  @template.ui.link(href = "/payments", label = "Next payment", needs = Permission.TAKE_PAYMENTS)
`, content = @`
  @if(payment.reversedOn() != null)
    @template.ui.notice(tone = Tone.WARNING, content = @`
      Reversed on ${Show.date(payment.reversedOn())}. ${payment.reversalCause().label()}: ${payment.reversalReason()}
    `)
  @endif
  <div class="stats">
    @template.ui.stat(label = "Paid", value = payment.amount())
    @if(origin.tendered() != null)@template.ui.stat(label = "Change from " + Show.money(origin.tendered()), value = receipt.change())@endif
    @template.ui.stat(label = "Balance before", value = receipt.balanceBefore())
    @template.ui.stat(label = "Balance after", value = receipt.balanceAfter())
  </div>
  @template.ui.card(content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Account", content = @`<a href="${AccountLinks.to(payment.account())}">${payment.account()}, ${payment.name()}</a>`)
      @template.ui.fact(label = "Date", value = payment.date())
      @template.ui.fact(label = "Method", value = payment.method().label())
      @if(origin.memo() != null)@template.ui.fact(label = "Memo", value = origin.memo())@endif
      @if(payment.heldIn() != null)@template.ui.fact(label = "Held in", value = payment.heldIn())@endif
      @template.ui.fact(label = "Taken by", value = payment.takenBy())
      @if(origin.source() != PaymentSource.Source.COUNTER)@template.ui.fact(label = "Sender's id", value = payment.reference())@endif
      @if(origin.drawerId() != null)
        @template.ui.fact(label = "Drawer", content = @`<a href="/drawers/${origin.drawerId()}">Drawer ${origin.drawerId()}</a>`)
      @endif
      @template.ui.fact(label = "Ledger", content = @`<a href="/ledger/entries/${payment.entryId()}">Entry ${payment.entryId()}</a>`)
    `)
  `)
  @if(payment.reversedOn() == null && Page.current().may(Permission.APPROVE))
    @template.ui.card(title = "Reverse this payment", subtitle = "The charges that it paid become unpaid again.", content = @`
      @template.ui.form(action = "/payments/" + payment.id() + "/reverse", submit = "Reverse payment", tone = Tone.BAD, content = @`
        @template.ui.select(name = "cause", label = "Cause", options = Option.of(List.of(ReversalCause.values()), cause -> cause, ReversalCause::label))
        @template.ui.field(name = "reason", label = "Reason", help = "The bank's reason, or what the mistake was.")
        @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today())
      `)
    `)
  @endif
`)

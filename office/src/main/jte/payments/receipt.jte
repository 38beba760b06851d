@import org.ratebook.office.payments.*
@import org.ratebook.office.payments.files.Receipts
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param Receipts.Receipt receipt
@param Letterhead office
!{var payment = receipt.payment();}
!{var origin = payment.origin();}
!{var after = receipt.balanceAfter();}
@template.print.document(title = "Receipt " + payment.id(), content = @`
  @template.print.letterhead(office = office, title = "Receipt", subtitle = "No. " + payment.id())
  @if(payment.reversedOn() != null)
    <div class="warning">
      <b>This payment was reversed on ${Show.date(payment.reversedOn())}.</b> ${payment.reversalCause().label()}. This receipt is no longer proof of payment.
    </div>
  @endif
  <div class="box">Amount received<div class="large">${Show.money(payment.amount())}</div></div>
  <table class="facts">
    <tr><th>For the account of</th><td>${payment.name()}</td></tr>
    <tr><th>Account number</th><td>${payment.account()}</td></tr>
    <tr><th>Date</th><td>${Show.date(payment.date())}</td></tr>
    <tr><th>Paid by</th><td>${payment.method().label()}@if(origin.memo() != null), ${origin.memo()}@endif</td></tr>
    @if(origin.tendered() != null)
      <tr><th>Cash handed over</th><td>${Show.money(origin.tendered())}</td></tr>
      <tr><th>Change</th><td>${Show.money(receipt.change())}</td></tr>
    @endif
    <tr><th>Taken by</th><td>${payment.takenBy()}</td></tr>
  </table>
  <h2>Your account</h2>
  @if(payment.heldIn() != null)
    <p>This money is held for you, apart from your balance of ${Show.money(after)}.</p>
  @else
    <table class="lines">
      <tr><td>Balance before this payment</td><td class="number">${Show.money(receipt.balanceBefore())}</td></tr>
      <tr><td>This payment</td><td class="number">${Show.money(payment.amount().negated())}</td></tr>
      <tr class="total">
        <td>${after.signum() < 0 ? "Credit toward your next bill" : "Balance remaining"}</td>
        <td class="number">${Show.money(after.signum() < 0 ? after.negated() : after)}</td>
      </tr>
    </table>
  @endif
  <p class="muted small">Thank you. Please keep this receipt.@if(payment.method() != PaymentMethod.CASH) A payment that the bank does not honor is charged back to the account.@endif</p>
`)

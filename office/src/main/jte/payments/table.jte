@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.payments.Payment
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Payment> payments
@template.ui.table(columns = "Receipt|Date|Account|Name|Method|Memo|Taken by|>Amount", rows = payments, empty = "No payments yet.", content = @`
  @for(var payment : payments.items())
    <tr>
      <td>
        <a href="/payments/${payment.id()}">No. ${payment.id()}</a>
        @if(payment.reversedOn() != null)@template.ui.badge(text = "Reversed", tone = Tone.WARNING)@endif
      </td>
      <td class="text-nowrap">${Show.date(payment.date())}</td>
      <td><a href="${AccountLinks.to(payment.account())}">${payment.account()}</a></td>
      <td>${payment.name()}</td>
      <td>${payment.method().label()}</td>
      <td>${payment.origin().memo()}</td>
      <td>${payment.takenBy()}</td>
      <td class="number">${Show.money(payment.amount())}</td>
    </tr>
  @endfor
`)

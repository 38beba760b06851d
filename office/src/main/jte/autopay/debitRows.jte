@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.autopay.Debit
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Debit> debits
@template.ui.table(columns = "Trace number|Date|Account|Name|Bill|File|>Amount", rows = debits, empty = "Nothing has been debited.", content = @`
  @for(var debit : debits.items())
    <tr>
      <td>
        <a href="/payments/${debit.paymentId()}">${debit.trace()}</a>
        @if(debit.reversal() != null)@template.ui.badge(text = debit.reversal(), tone = Tone.WARNING)@endif
      </td>
      <td class="text-nowrap">${Show.date(debit.date())}</td>
      <td><a href="${AccountLinks.to(debit.account())}/bank-debit">${debit.account()}</a></td>
      <td>${debit.holder()}</td>
      <td><a href="/bills/${debit.billId()}">No. ${debit.billId()}</a></td>
      <td><a href="/bank-debit/files/${debit.fileId()}">File ${debit.fileId()}</a></td>
      <td class="number">${Show.money(debit.amount())}</td>
    </tr>
  @endfor
`)

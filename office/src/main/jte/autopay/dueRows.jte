@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.autopay.DueDebit
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param Object rows
@param List<DueDebit> bills
@template.ui.table(columns = "Bill|Account|Name|Bank account|Due|>Amount|Action", rows = rows, empty = "No bill is waiting to be debited by that day.", content = @`
  @for(var bill : bills)
    <tr>
      <td><a href="/bills/${bill.billId()}">No. ${bill.billId()}</a></td>
      <td><a href="${AccountLinks.to(bill.account())}/bank-debit">${bill.account()}</a></td>
      <td>${bill.holder()}</td>
      <td>${bill.masked()} @if(bill.obstacle() != null)@template.ui.badge(text = "Left out", tone = Tone.WARNING) ${bill.obstacle()}@endif</td>
      <td class="text-nowrap">${Show.date(bill.due())}</td>
      <td class="number">${Show.money(bill.amount())}</td>
      <td>@template.ui.button(action = "/bank-debit/bills/" + bill.billId() + "/skip", label = "Do not debit", needs = Permission.SERVE_CUSTOMERS, confirm = "Leave this bill for the customer to pay?")</td>
    </tr>
  @endfor
`)

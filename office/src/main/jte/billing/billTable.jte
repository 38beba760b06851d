@import java.util.List
@import org.ratebook.office.billing.Bill
@import org.ratebook.office.platform.web.*
@param List<Bill> bills
@template.ui.table(columns = "Bill|Bill date|Due|>New charges", rows = bills, empty = "No bills yet.", content = @`
  @for(var bill : bills)
    <tr>
      <td>@template.billing.billLink(bill = bill)</td>
      <td>${Show.date(bill.presented())}</td>
      <td>${Show.date(bill.due())}</td>
      <td class="number">${Show.money(bill.total())}</td>
    </tr>
  @endfor
`)

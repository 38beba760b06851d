@import org.ratebook.office.billing.BillPart
@import org.ratebook.office.platform.web.Show
@param BillPart part
@for(var line : part.lines())
  <tr>
    <td>${line.description()}</td>
    <td class="small muted text-secondary">${line.clause()}</td>
    <td class="number">${line.displayQuantity()}</td>
    <td class="number">${line.displayPrice()}</td>
    <td class="number">${Show.money(line.amount())}</td>
  </tr>
@endfor
<tr class="total"><td colspan="4">New charges for this service</td><td class="number">${Show.money(part.total())}</td></tr>

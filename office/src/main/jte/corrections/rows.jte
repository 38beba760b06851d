@import org.ratebook.engine.corrections.CorrectionRules
@import org.ratebook.office.corrections.CorrectionWorksheet
@import org.ratebook.office.platform.web.*
@param CorrectionWorksheet worksheet
@param boolean linked
@for(var row : worksheet.rows())
  !{var period = row.period();}
  <tr>
    <td>
      @if(linked && period.billId() != null)<a href="/bills/${period.billId()}">${Show.period(period.from(), period.to())}</a>
      @else${Show.period(period.from(), period.to())}@if(period.billId() == null), former system@endif
      @endif
    </td>
    <td class="number">${Show.number(period.useBefore())} ${period.unit()}</td>
    <td class="number">${Show.number(period.useAfter())} ${period.unit()}</td>
    <td class="number">${Show.money(period.before())}</td>
    <td class="number">${Show.money(period.after())}</td>
    <td class="number">${row.days() == period.days() ? "All" : row.days() + " of " + period.days()}</td>
    <td class="number">${Show.money(row.amount())}@if(!row.credited().isZero())<div>after ${Show.money(row.credited())} already credited</div>@endif</td>
  </tr>
@endfor
@if(worksheet.apartBefore() != null)
  <tr><td colspan="6">Use before ${Show.date(worksheet.apartBefore())}</td><td class="number">${Show.money(worksheet.older())}</td></tr>
  <tr><td colspan="6">Use from ${Show.date(worksheet.apartBefore())}</td><td class="number">${Show.money(worksheet.amount().minus(worksheet.older()))}</td></tr>
@endif
@for(var extra : worksheet.extras())
  <tr><td colspan="6">${extra.label()} (${extra.clause()})@if(extra.id().equals(CorrectionRules.INTEREST)): ${String.join(" ", extra.steps())}@endif</td><td class="number">${Show.money(extra.amount())}</td></tr>
@endfor
<tr class="total"><td colspan="6"><b>${worksheet.total().signum() < 0 ? "Credit" : "To pay"}</b></td><td class="number"><b>${Show.money(worksheet.total())}</b></td></tr>

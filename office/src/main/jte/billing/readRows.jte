@import org.ratebook.office.billing.BillPartView
@import org.ratebook.office.platform.web.Show
@param BillPartView service
!{var reads = service.part().measured().reads();}
@for(var read : reads)
  <tr>
    <td>${read.meter()}@if(service.registers().size() > 1)<div class="small muted text-secondary">${service.registers().get(read.register())}</div>@endif</td>
    <td class="number">@if(read.previous() != null)${read.previous().toPlainString()}<div class="small muted text-secondary">${Show.date(read.from())}</div>@endif</td>
    <td class="number">${read.present().toPlainString()}@if(read.estimated()) <strong>est.</strong>@endif<div class="small muted text-secondary">${Show.date(read.to())}</div></td>
    <td class="number">${Show.number(read.multiplier())}</td>
    <td class="number">${Show.number(read.quantity())}</td>
  </tr>
@endfor
@if(reads.isEmpty())
  <tr><td>${service.part().meter()}</td><td colspan="3" class="number">Sum of interval readings</td><td class="number">${Show.number(service.part().quantity())}</td></tr>
@endif

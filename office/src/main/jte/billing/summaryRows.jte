@import org.ratebook.office.billing.BillView
@import org.ratebook.office.platform.web.Show
@param BillView sheet
<%-- These rows, the reads and the lines are shared by the page and the PDF, so they use the classes of both. --%>
!{var summary = sheet.summary();}
<tr><td>Previous balance</td><td class="number">${Show.money(summary.previousBalance())}</td></tr>
@for(var entry : summary.activity())
  <tr>
    <td>${entry.description()} <span class="small muted text-secondary">${Show.date(entry.date())}@if(entry.clause() != null && entry.reverses() == null) · ${entry.clause()}@endif</span></td>
    <td class="number">${Show.money(entry.amount())}</td>
  </tr>
@endfor
@if(!summary.activity().isEmpty())
  <tr><td>Balance forward</td><td class="number">${Show.money(summary.balanceForward())}</td></tr>
@endif
@for(var service : sheet.services())
  <tr>
    <td>New charges@if(sheet.services().size() > 1) <span class="small muted text-secondary">${service.bookName()}@if(!service.part().meter().isEmpty()), ${service.part().meter()}@endif</span>@endif</td>
    <td class="number">${Show.money(service.part().total())}</td>
  </tr>
@endfor
<tr class="total"><td>${summary.amountDue().signum() < 0 ? "Credit balance" : "Total balance"}</td><td class="number">${Show.money(summary.amountDue())}</td></tr>

@import java.time.LocalDate
@import java.util.List
@import org.ratebook.office.accounts.MeterInstallation
@import org.ratebook.office.fieldwork.*
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param FieldOrder order
@param LocalDate day
@param List<MeterInstallation> meters
@param List<String> instructions
@param Letterhead office
@template.print.document(title = order.title(), content = @`
  @template.print.letterhead(office = office, title = order.title(), subtitle = order.purpose())
  @if(order.closedOn() != null)
    <div class="warning"><b>${Words.label(order.status())} on ${Show.date(order.closedOn())}. Do not carry it out.</b> ${order.outcome()}</div>
  @elseif(order.kind() == OrderKind.DISCONNECT)
    <div class="warning"><b>Good for ${Show.date(day)} only.</b> Have the office check this order again just before you disconnect.</div>
  @endif
  <div class="box">Service address<div class="large">${order.address()}</div></div>
  <table class="facts">
    <tr><th>Customer</th><td>${order.name()}</td></tr>
    <tr><th>Account number</th><td>${order.account()}</td></tr>
    <tr><th>Scheduled for</th><td>${Show.date(order.scheduledFor())}</td></tr>
    <tr><th>Ordered</th><td>${Show.date(order.openedOn())} by ${order.openedBy()}</td></tr>
  </table>
  @if(!instructions.isEmpty())
    <h2>Instructions</h2>
    <ul>@for(var line : instructions)<li>${line}</li>@endfor</ul>
  @endif
  <h2>Report</h2>
  @if(order.kind() != OrderKind.POSTING)
    @for(var meter : meters)<div class="signature">Reading of meter ${meter.meter()}</div>@endfor
  @endif
  @if(order.kind() == OrderKind.EXCHANGE || order.service() == null)<div class="signature">New meter's number, reading, multiplier and dials</div>@endif
  @if(order.kind() == OrderKind.TEST)<div class="signature">Error found, in percent: fast or slow</div>@endif
  <div class="signature">Notes</div>
  <div class="signature">Date, time and signature</div>
`)

@import java.util.List
@import org.ratebook.office.billing.BillView
@import org.ratebook.office.platform.web.Show
@param BillView view
@param List<String> inserts
!{var bill = view.bill();}
@template.print.document(title = "Bill " + bill.id(), head = @`@template.billing.billStyle()`, content = @`
  <div id="stub">
    <div class="small muted center tear">Please detach this part and return it with your payment. Write your account number on your check.</div>
    <table>
      <tr>
        <td class="half">
          <div class="label">Pay to</div>
          <strong>${view.sender().name()}</strong>
          <div class="lines-kept">${view.sender().address()}</div>
          <div class="label spaced">From</div>
          <div>${bill.name()}</div>
        </td>
        <td>
          <table class="slip">
            <tr><th>Account</th><td class="number">${bill.account()}</td></tr>
            <tr><th>Bill</th><td class="number">${bill.id()}</td></tr>
            <tr><th>Due date</th><td class="number">${Show.date(bill.due())}</td></tr>
            <tr><th>Amount due</th><td class="number"><strong>${bill.cancelled() ? "Cancelled" : Show.money(view.amountAsked())}</strong></td></tr>
            <tr><th class="enclosed">Amount enclosed</th><td class="blank">$</td></tr>
          </table>
        </td>
      </tr>
    </table>
  </div>
  <div id="footer" class="muted">Account ${bill.account()} · Bill ${bill.id()}</div>

  @template.print.letterhead(office = view.sender(), title = view.title(), subtitle = "Account " + bill.account() + " · Bill " + bill.id() + " · " + Show.date(bill.presented()))
  @if(bill.cancelled())<div class="warning"><strong>Cancelled on ${Show.date(bill.cancelledOn())}.</strong> ${bill.cancelReason()}</div>@endif
  <table>
    <tr>
      <td class="half">
        <div class="addressee"><strong>${bill.name()}</strong><div class="lines-kept">${bill.mailingAddress()}</div></div>
        <div class="due">
          <div class="due-label">Amount due</div>
          <div class="due-amount">${Show.money(view.amountAsked())}</div>
          <div>${view.paymentInstruction()}</div>
        </div>
        @if(view.unpaidBefore().signum() > 0)
          <div class="small unpaid"><strong>${Show.money(view.unpaidBefore())} is unpaid from earlier bills.</strong><br>That part keeps its own due date.</div>
        @endif
      </td>
      <td>
        <table class="lines">
          <thead><tr><th>Your account</th><th></th></tr></thead>
          <tbody>@template.billing.summaryRows(sheet = view)</tbody>
        </table>
        @for(var earlier : view.replaces())<div class="small muted">This bill replaces bill ${earlier}, which was cancelled.</div>@endfor
        @for(var insert : inserts)<div class="small inset lines-kept">${insert}</div>@endfor
      </td>
    </tr>
  </table>
  @for(var note : view.notes())<div class="box"><strong>${note.heading()}.</strong> ${note.text()}</div>@endfor

  @for(var service : view.services())
    !{var part = service.part();}
    <%-- The first service begins on the first page however long it is. The others are kept whole. --%>
    <div class="${service == view.services().get(0) ? null : "together"}">
      <table class="service">
        <tr>
          <td><h2>${service.bookName()}</h2><div>${part.address()}</div></td>
          <td class="right"><strong>${service.period()}</strong><div>${service.scheduleName()}</div></td>
        </tr>
      </table>
      @for(var remark : service.remarks())<div class="remark small">${remark}</div>@endfor
      @if(!service.history().isEmpty())
        <table>
          <tr>
            <td class="half">
              <table class="lines reads">
                <thead><tr><th>Meter</th><th class="number">Previous</th><th class="number">Present</th><th class="number">Multiplier</th><th class="number">Used</th></tr></thead>
                <tbody>@template.billing.readRows(service = service)</tbody>
              </table>
              <div class="small muted inset">You used ${service.comparison()} ${service.conversion()}</div>
            </td>
            <td>
              <div class="small muted">Monthly use. The highest is ${Show.number(service.highest())} ${service.unit()}@if(service.history().stream().anyMatch(past -> past.estimated())); * is estimated@endif.</div>
              !{var bars = service.bars();}
              <table class="chart">
                <tr class="bars">
                  @for(int empty = bars.size(); empty < 13; empty++)<td></td>@endfor
                  @for(var bar : bars)<td><div class="${bar.current() ? "bar current" : "bar"}" style="height: ${1 + bar.percent() * 44 / 100}pt"></div></td>@endfor
                </tr>
                <tr class="months">
                  @for(int empty = bars.size(); empty < 13; empty++)<td></td>@endfor
                  @for(var bar : bars)<td>${bar.month()}${bar.estimated() ? "*" : ""}</td>@endfor
                </tr>
              </table>
            </td>
          </tr>
        </table>
      @endif
      <table class="lines charges">
        <thead><tr><th>Charge</th><th>Tariff clause</th><th class="number">Quantity</th><th class="number">Price</th><th class="number">Amount</th></tr></thead>
        <tbody>@template.billing.lineRows(part = part)</tbody>
      </table>
    </div>
  @endfor

  <div class="statements small">
    @for(var statement : view.statements())
      <p class="together">@if(statement.heading() != null)<strong>${statement.heading()}.</strong> @endif${statement.text()} <span class="muted">(${statement.clause()})</span></p>
    @endfor
  </div>
`)

@import java.util.List
@import org.ratebook.engine.decision.Paragraph
@import org.ratebook.engine.terms.DepositTerms
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.deposits.*
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param Deposit deposit
@param Account account
@param List<String> reasons
@param List<DepositEvent> history
@param List<DepositTerms.Security> securities
@param List<Paragraph> statements
@param Letterhead office
!{var title = deposit.state().isOpen() ? "Deposit notice" : "Deposit receipt";}
!{var due = deposit.state() == DepositState.DUE;}
@template.print.document(title = title + " " + deposit.id(), content = @`
  @template.print.letterhead(office = office, title = title, subtitle = "No. " + deposit.id())
  @template.print.addressee(account = account)
  @if(deposit.endedOn() != null)
    <div class="warning"><b>${deposit.state().label()}, ${Show.date(deposit.endedOn())}.</b> We no longer hold or ask for this deposit.</div>
  @endif
  <div class="box">
    ${deposit.label()} (${deposit.clause()})
    <div class="large">${Show.money(due ? deposit.outstanding() : deposit.amount())}@if(due) due@endif</div>
    @if(due)
      ${deposit.onNextBill() ? "It will be added to your next bill." : "Please pay it at our office."}
      @if(deposit.held().signum() > 0) We already hold ${Show.money(deposit.held())} of the ${Show.money(deposit.amount())}.@endif
    @elseif(deposit.state() == DepositState.BILLED)
      It has been added to your bill.
    @elseif(deposit.securedOn() != null)
      Received in full on ${Show.date(deposit.securedOn())}@if(deposit.form() != null), as: ${deposit.form()}, ${deposit.instrument()}@endif@if(deposit.expiresOn() != null), good through ${Show.date(deposit.expiresOn())}@endif.
    @endif
  </div>
  @for(var statement : statements)<p>${statement.text()} <span class="muted">(${statement.clause()})</span></p>@endfor
  @if(due && !securities.isEmpty())
    <h2>In place of cash, you may give</h2>
    <ul>@for(var security : securities)<li>${security.form()} (${security.clause()})</li>@endfor</ul>
  @endif
  <h2>Why this amount</h2>
  <ul>@for(var step : reasons)<li>${step}</li>@endfor</ul>
  <h2>History</h2>
  <table class="lines">
    @for(var event : history)
      <tr><td style="white-space: nowrap">${Show.date(event.date())}</td><td>${event.what()}</td><td class="number">${event.amount().isZero() ? "" : Show.money(event.amount())}</td></tr>
    @endfor
  </table>
`)

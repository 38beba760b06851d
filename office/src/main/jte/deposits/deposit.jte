@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.deposits.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param DepositView view
@param Object reference
!{var deposit = view.deposit();}
@template.accounts.frame(frame = frame, content = @`
  <div class="row row-cards">
    <div class="col-lg-7">
      @template.ui.card(title = deposit.label(), subtitle = "No. " + deposit.id() + " · " + deposit.clause(), actions = @`
        @if(deposit.state() != DepositState.PROPOSED)
          @template.ui.link(href = "/deposits/" + deposit.id() + "/pdf", label = deposit.state().isOpen() ? "Print notice" : "Print receipt")
        @endif
      `, content = @`
        @template.ui.facts(content = @`
          @template.ui.fact(label = "State", content = @`@template.ui.badge(text = deposit.state().label(), tone = deposit.state().tone())`)
          @template.ui.fact(label = "Amount", value = Show.money(deposit.amount()))
          @if(deposit.state() == DepositState.DUE)
            @template.ui.fact(label = "Still due", value = Show.money(deposit.outstanding()) + (deposit.onNextBill() ? ", on the next bill" : ""))
          @endif
          @if(deposit.securedOn() != null)@template.ui.fact(label = "Given in full", value = Show.date(deposit.securedOn()))@endif
          @if(deposit.form() != null)@template.ui.fact(label = deposit.form(), value = deposit.instrument())@endif
          @if(deposit.expiresOn() != null)@template.ui.fact(label = "Good through", value = Show.date(deposit.expiresOn()))@endif
          @if(deposit.refundDue().signum() > 0)
            @template.ui.fact(label = "To be refunded", value = Show.money(deposit.refundDue()) + (deposit.refundBy() == null ? "" : " by " + Show.date(deposit.refundBy())))
          @endif
        `)
        <p class="fw-bold mt-3 mb-1">Why this amount</p>
        @template.deposits.steps(steps = deposit.steps())
        @if(!view.review().isEmpty())
          <p class="fw-bold mt-3 mb-1">When it goes back</p>
          @template.deposits.steps(steps = view.review())
        @endif
      `)
      @template.ui.card(title = "History", flush = true, content = @`
        @template.ui.table(columns = "Date|What happened|>Held", rows = view.history(), content = @`
          @for(var event : view.history())
            <tr>
              <td class="text-nowrap">${Show.date(event.date())}</td>
              <td>@if(event.entryId() == null)${event.what()}@else<a href="/ledger/entries/${event.entryId()}">${event.what()}</a>@endif</td>
              <td class="number">${event.amount().isZero() ? "" : Show.money(event.amount())}</td>
            </tr>
          @endfor
        `)
      `)
    </div>
    <div class="col-lg-5">@template.deposits.actions(view = view, reference = reference)</div>
  </div>
`)

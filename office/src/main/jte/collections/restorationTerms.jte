@import org.ratebook.office.collections.Restorations
@import org.ratebook.office.platform.web.Show
@param Restorations.Quote quote
@param String tableClass
!{var terms = quote.terms();}
@if(quote.wrongful() != null)
  <p><b>This shut-off should not have happened, and service is restored without charge</b> (${terms.clause()}). ${quote.wrongful()}</p>
@else
  <table class="${tableClass}">
    <thead><tr><th>To pay first</th><th>Clause</th><th class="number">Amount</th></tr></thead>
    <tbody>
      <tr><td>Arrears</td><td>${terms.clause()}</td><td class="number">${Show.money(terms.arrearsFirst())}</td></tr>
      @for(var fee : terms.feesFirst())<tr><td>${fee.label()}</td><td>${fee.clause()}</td><td class="number">${Show.money(fee.amount())}</td></tr>@endfor
      @if(!quote.paid().isZero())<tr><td colspan="2">Paid since the shut-off</td><td class="number">${Show.money(quote.paid().negated())}</td></tr>@endif
      <tr class="total"><th scope="row" colspan="2">Still to pay</th><td class="number"><b>${Show.money(quote.toPay())}</b></td></tr>
    </tbody>
  </table>
  @if(!terms.arrearsOnPlan().isZero())<p>The other ${Show.money(terms.arrearsOnPlan())} of the arrears may go on a payment plan.</p>@endif
  @for(var fee : terms.feesLater())<p>${fee.label()}, ${Show.money(fee.amount())}, goes on the next bill (${fee.clause()}).</p>@endfor
  @for(var deposit : terms.deposit())<p>${deposit.says()} (${deposit.clause()}).</p>@endfor
@endif
@for(var condition : terms.conditions())<p>${condition.says()} (${condition.clause()}).</p>@endfor

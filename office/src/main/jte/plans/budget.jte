@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.plans.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param Account account
@param ArrangementsView view
!{var here = AccountLinks.to(account, "budget");}
!{var offer = view.budgetOffer();}
@if(!view.budgets().isEmpty())
  !{var budget = view.budgets().get(view.budgets().size() - 1);}
  !{var running = budget.leftOn() == null;}
  @template.ui.card(title = "Budget billing", flush = true,
      subtitle = (running ? Show.money(budget.monthly()) + " a month, joined " + Show.date(budget.joinedOn()) : "Ended " + Show.date(budget.leftOn()) + ": " + budget.leftBecause()) + " · " + budget.clause(),
      actions = @`@if(running)@template.ui.link(href = here + "/understanding.pdf", label = "Print the terms")@endif`, content = @`
    @template.ui.table(columns = "Bill|>True charges|>Asked for", rows = budget.bills(), empty = "It starts with the next bill.",
        footer = @`<tr><th scope="row" colspan="2">Charges not asked for yet</th><td class="number">${Show.money(budget.deferred())}</td></tr>`, content = @`
      @for(var bill : budget.bills())
        <tr>
          <td><a href="/bills/${bill.billId()}">${Show.date(bill.presented())}</a>@if(bill.overage() != null) <span class="text-secondary">settles ${Show.money(bill.overage())}</span>@endif</td>
          <td class="number">${Show.money(bill.charged())}</td>
          <td class="number">${Show.money(bill.asked())}</td>
        </tr>
      @endfor
    `)
  `)
  @if(running && Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(title = "Leave budget billing", subtitle = "The next bill settles it.", content = @`
      @template.ui.form(action = here + "/leave", submit = "Leave", tone = Tone.PLAIN, content = @`@template.ui.field(name = "reason", label = "Reason for leaving")`)
    `)
  @endif
@endif
@if(offer != null)
  @template.ui.card(title = "Join budget billing", subtitle = offer.clause(), actions = @`
    @if(offer.verdict().allowed())@template.ui.link(href = here + "/understanding.pdf", label = "Print the terms to sign")@endif
  `, content = @`
    @if(offer.verdict().allowed())
      <p>Each bill would ask for <strong>${Show.money(offer.monthly())}</strong>, a twelfth of the last year's charges.</p>
      @template.ui.form(action = here, submit = "Join", needs = Permission.SERVE_CUSTOMERS, content = @`
        @template.ui.field(name = "signedBy", label = "Terms signed by")
        @template.ui.field(name = "generates", label = "The customer generates their own power", type = "checkbox", required = false)
      `)
    @else
      @template.plans.objections(verdict = offer.verdict())
    @endif
  `)
@endif

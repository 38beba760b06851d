@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.deposits.*
@import org.ratebook.office.platform.web.*
@param Object rows
@param List<Deposit> deposits
@param boolean named = false
@template.ui.table(columns = (named ? "Account|" : "") + "Deposit|Since|State|>Amount", rows = rows, empty = "No deposits.", content = @`
  @for(var deposit : deposits)
    <tr>
      @if(named)<td><a href="${AccountLinks.to(deposit.account())}">${deposit.account()}</a> ${deposit.name()}</td>@endif
      <td>
        <a href="/deposits/${deposit.id()}">${deposit.label()}</a>
        <div class="text-secondary small">@if(deposit.form() != null)${deposit.form()} · @endif${deposit.clause()}</div>
      </td>
      <td class="text-nowrap">${Show.date(deposit.endedOn() != null ? deposit.endedOn() : deposit.securedOn() != null ? deposit.securedOn() : deposit.requiredOn())}</td>
      <td>@template.ui.badge(text = deposit.state().label(), tone = deposit.state().tone())</td>
      <td class="number">${deposit.amount().isZero() ? "—" : Show.money(deposit.amount())}</td>
    </tr>
  @endfor
`)

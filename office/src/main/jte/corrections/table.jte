@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.corrections.Correction
@import org.ratebook.office.platform.web.*
@param Object rows
@param List<Correction> corrections
@param boolean withAccount
@template.ui.table(columns = "Correction|" + (withAccount ? "Account|" : "") + "Cause|Days corrected|Status|>Amount", rows = rows, empty = "No corrections.", content = @`
  @for(var correction : corrections)
    <tr>
      <td><a href="/corrections/${correction.id()}">Correction ${correction.id()}</a></td>
      @if(withAccount)<td><a href="${AccountLinks.to(correction.account())}">${correction.account()}</a><div class="text-secondary">${correction.name()}</div></td>@endif
      <td>${correction.cause().label()}</td>
      <td>${Show.period(correction.correctsFrom(), correction.correctsTo())}</td>
      <td>@template.corrections.status(correction = correction)</td>
      <td class="number">${Show.money(correction.amount())}</td>
    </tr>
  @endfor
`)

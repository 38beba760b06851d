@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.web.Show
@import org.ratebook.office.studio.*
@param List<BillImpact> impacts
@param boolean names = true
@param boolean links = true
@for(int index = 0; index < impacts.size(); index++)
  !{var impact = impacts.get(index);}
  <tr>
    <td>
      @if(links)<a href="${AccountLinks.to(impact.account())}">${impact.account()}</a> ${impact.name()}
      @elseif(names)${impact.account()} ${impact.name()}
      @else ${index + 1}
      @endif
    </td>
    <td>${Show.text(impact.accountClass())}</td>
    <td class="number">${Show.number(impact.bills())}</td>
    <td class="number">${Show.money(impact.before())}</td>
    <td class="number">${Show.money(impact.after())}</td>
    <td class="number">${ComparisonFigures.change(impact.change())}</td>
    <td class="number">${ComparisonFigures.percent(impact.percent())}</td>
  </tr>
@endfor

@import java.util.List
@import org.ratebook.office.platform.web.Show
@import org.ratebook.office.studio.*
@param List<ComparedTotals> sums
@param String kind = null
@for(var sum : sums)
  <tr class="${kind}">
    <td>${sum.name()}</td>
    <td class="number">${Show.number(sum.bills())}</td>
    <td class="number">${Show.money(sum.before())}</td>
    <td class="number">${Show.money(sum.after())}</td>
    <td class="number">${ComparisonFigures.change(sum.change())}</td>
    <td class="number">${ComparisonFigures.percent(sum.percent())}</td>
  </tr>
@endfor

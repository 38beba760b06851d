@import java.util.List
@import org.ratebook.office.studio.*
@param List<PriceRow> changes
@for(int index = 0; index < changes.size(); index++)
  !{var row = changes.get(index);}
  @if(index == 0 || !row.schedule().equals(changes.get(index - 1).schedule()))
    <tr class="table-active"><th scope="colgroup" colspan="6">${row.schedule()}</th></tr>
  @endif
  <tr>
    <td>${row.name()}</td>
    <td>${row.per()}</td>
    <td>${row.clause()}</td>
    <td class="number">${row.present()}</td>
    <td class="number">${row.proposed()}</td>
    <td class="number">${row.percent() == null ? "New" : ComparisonFigures.percent(row.percent())}</td>
  </tr>
@endfor

@import java.util.List
@import org.ratebook.office.billing.BillRunResult
@import org.ratebook.office.platform.web.*
@param String title
@param List<BillRunResult.ScheduleTotal> totals
@if(!totals.isEmpty())
  @template.ui.card(title = title, flush = true, content = @`
    @template.ui.table(columns = "Book|Schedule|>Periods|>Estimated|>Used|>New charges", content = @`
      @for(var total : totals)
        <tr>
          <td>${total.book()}</td>
          <td><a href="${Urls.fill("/books/{id}/schedules/{schedule}", total.book(), total.schedule())}">${total.schedule()}</a></td>
          <td class="number">${Show.number(total.periods())}</td>
          <td class="number">${Show.number(total.estimated())}</td>
          <td class="number">${total.unit().isEmpty() ? "Unmetered" : Show.number(total.quantity().setScale(0, java.math.RoundingMode.HALF_UP)) + " " + total.unit()}</td>
          <td class="number">${Show.money(total.total())}</td>
        </tr>
      @endfor
    `)
  `)
@endif

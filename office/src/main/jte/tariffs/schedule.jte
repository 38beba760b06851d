@import java.time.LocalDate
@import java.util.stream.Collectors
@import org.ratebook.engine.book.*
@import org.ratebook.engine.rating.ScheduleNeeds
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.tariffs.pages.PriceTable
@param String id
@param Book book
@param Schedule schedule
@param PriceTable prices
@param ScheduleNeeds needs
!{var dates = prices.dates().stream().map(date -> date.equals(LocalDate.MIN) ? ">Price" : ">From " + Show.date(date)).collect(Collectors.joining("|"));}
@template.tariffs.frame(id = id, book = book, tab = "", content = @`
  @template.ui.card(title = schedule.name(), subtitle = (schedule.applies() == null ? "" : schedule.applies() + " ") + "(" + schedule.clause() + ")", flush = true, content = @`
    @template.ui.table(columns = "Charge|" + dates + "|Clause", content = @`
      @for(var row : prices.rows())
        <tr>
          <td>${row.name()}<div class="text-secondary small">${row.terms()}</div></td>
          @for(var price : row.prices())
            <td class="number">@if(book.values().containsKey(price))<a href="${Urls.fill("/books/{id}/values", id)}">${price}</a>@else${price}@endif</td>
          @endfor
          <td class="text-secondary">${row.clause()}</td>
        </tr>
      @endfor
    `)
  `)
  @template.ui.card(title = "What a bill is worked from", content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Meter", value = !needs.metered() ? "None" : needs.needsIntervals() ? "Interval data, or time-of-use and demand registers" : "Register reads or interval data")
      @template.ui.fact(label = "Registers", value = String.join(", ", needs.registers().keySet()))
      @template.ui.fact(label = "Facts about the service", value = needs.inputs().entrySet().stream().map(input -> input.getValue().label() + " (" + input.getKey() + ")").collect(Collectors.joining("\n")))
      @template.ui.fact(label = "Rate factors", value = needs.values().entrySet().stream().map(value -> value.getValue().label() + " (" + value.getKey() + ")").collect(Collectors.joining("\n")))
      @template.ui.fact(label = "Proration", content = @`
        @if(book.proration() == null)None
        @else When <code>${book.proration().when().toString()}</code>, a month has <code>${book.proration().daysPerMonth().toString()}</code> days (${book.proration().clause()})@endif
      `)
    `)
  `)
`)

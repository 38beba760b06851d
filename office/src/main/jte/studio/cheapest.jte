@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.*
@import org.ratebook.office.tariffs.TariffCatalog
@param TariffCatalog catalog
@param List<CheapestSchedules.Search> searches
@param CheapestSchedules.Search search
@param TestPeriod period
@param Paged<ScheduleAdvice> advice
@template.ui.page(title = "Cheapest schedules", subtitle = "Each service's billed use, at present prices, on every schedule that it qualifies for.", actions = @`
  @if(search != null)@template.ui.link(href = Urls.fill("/studio/cheapest.csv?book={book}", search.book()), label = "Download CSV")@endif
`, content = @`
  @if(Page.current().may(Permission.RUN_BILLS))
    @template.ui.card(content = @`
      @template.ui.form(action = "/studio/cheapest", submit = "Find the cheapest", inline = true, content = @`
        @template.ui.select(name = "book", label = "Book", options = Option.of(catalog.ids(), id -> id, id -> catalog.book(id).name()), value = search == null ? null : search.book())
        @template.ui.field(name = "from", label = "Periods that ended after", type = "date", value = period.from())
        @template.ui.field(name = "to", label = "And by", type = "date", value = period.to())
      `)
    `)
  @endif
  @if(search == null)
    @template.ui.card(content = @`@template.ui.empty(title = "No search has been made yet.")`)
  @else
    @template.ui.tabs(label = "Books", current = Urls.fill("/studio/cheapest?book={book}", search.book()),
        links = Option.of(searches, each -> Urls.fill("/studio/cheapest?book={book}", each.book()), each -> catalog.book(each.book()).name()))
    <div class="stats">
      @template.ui.stat(label = "Services tried", value = search.services(), hint = Show.period(search.period().from(), search.period().to()))
      @template.ui.stat(label = "Would pay less on another", value = search.cheaper())
      @template.ui.stat(label = "Saving if all of them moved", value = search.saving())
    </div>
    @template.ui.card(flush = true, content = @`
      @template.ui.table(columns = "Account|Address|>Bills|Schedule|>Total|Cheapest|>Its total|>Saving", rows = advice, empty = "No running service was billed in those days.", content = @`
        @for(var each : advice.items())
          <tr>
            <td><a href="${AccountLinks.to(each.account())}">${each.account()}</a> ${each.name()}</td>
            <td>${each.address()}</td>
            <td class="number">${each.bills()}</td>
            <td>${each.present()}</td>
            <td class="number">${Show.money(each.presentTotal())}</td>
            @if(each.saving().isZero())
              <td class="text-secondary" colspan="3">Already the cheapest</td>
            @else
              <td>${each.cheapest()}</td>
              <td class="number">${Show.money(each.cheapestTotal())}</td>
              <td class="number fw-bold">${Show.money(each.saving())}</td>
            @endif
          </tr>
        @endfor
      `)
    `)
  @endif
`)

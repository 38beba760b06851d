@import org.ratebook.office.platform.web.*
@import org.ratebook.office.tariffs.TariffCatalog
@param TariffCatalog catalog
@template.ui.page(title = "Rates", subtitle = "The adopted tariffs that this office bills by.", content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Book|Utility|Id in files|>Schedules|>Interpretations", rows = catalog.ids(), empty = "There are no books.", hint = "Add one with: ratebook add-book FOLDER", content = @`
      @for(var id : catalog.ids())
        !{var book = catalog.book(id);}
        <tr>
          <td><a href="${Urls.fill("/books/{id}", id)}">${book.name()}</a></td>
          <td>${book.utility()}</td>
          <td><code>${id}</code></td>
          <td class="number">${book.schedules().size()}</td>
          <td class="number">${book.readings().size()}</td>
        </tr>
      @endfor
    `)
  `)
`)

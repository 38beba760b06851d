@import org.ratebook.engine.book.Book
@param String id
@param Book book
@template.tariffs.frame(id = id, book = book, tab = "/readings", content = @`
  @template.ui.card(title = "Interpretations", subtitle = "How the book settles passages of the tariff that are unclear or damaged. Each is a setting that the utility can change.", flush = true, content = @`
    @template.ui.table(columns = "Clause|Interpretation|Set in", rows = book.readings(), empty = "This book has no interpretations.", content = @`
      @for(var reading : book.readings())
        <tr>
          <td class="w-25">${reading.clause()}</td>
          <td>${reading.text()}</td>
          <td class="text-secondary small text-nowrap">${reading.where()}</td>
        </tr>
      @endfor
    `)
  `)
`)

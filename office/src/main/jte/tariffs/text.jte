@import java.util.Map
@import org.ratebook.engine.book.Book
@param String id
@param Book book
@param Map<String, String> files
@template.tariffs.frame(id = id, book = book, tab = "/text", content = @`
  @template.ui.card(title = "The book's files", subtitle = "Every price, deadline and rule that the office applies, each with its clause.", content = @`
    @for(var file : files.entrySet())
      <details class="mb-2">
        <summary>${file.getKey()}</summary>
        <pre class="mt-2" tabindex="0">${file.getValue()}</pre>
      </details>
    @endfor
  `)
`)

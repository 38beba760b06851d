@import java.util.Map
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.web.*
@param Map<String, Book> books
@template.portal.page(title = "Our rates", back = "/portal", subtitle = books.isEmpty() ? "None are in use yet." : "Choose a rate to see today's prices and estimate a bill. Yours is named on your bill.", content = @`
  @for(var book : books.entrySet())
    @template.portal.rows(title = book.getValue().name(), content = @`
      @for(var schedule : book.getValue().schedules().entrySet())
        @template.portal.row(label = schedule.getValue().name(), note = schedule.getValue().applies(), href = Urls.fill("/portal/rates/{book}/{schedule}", book.getKey(), schedule.getKey()))
      @endfor
    `)
  @endfor
`)

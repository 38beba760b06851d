@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param List<Book> books
@param String query = ""
@if(Page.current().may(Permission.SERVE_CUSTOMERS))
  @template.ui.card(title = "Take an application", content = @`
    <div class="btn-list">@for(var book : books)@template.ui.link(href = Urls.fill("/applications/new/{book}", book.id()) + query, label = book.name())@endfor</div>
  `)
@endif

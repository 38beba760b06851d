@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.web.*
@param List<Book> books
@param Book book
@param String account
@param String address
@template.ui.page(title = "New quote", subtitle = "Choose the kind of work", content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/projects/new", method = "get", submit = "Show its works", inline = true, content = @`
      @template.ui.field(name = "account", type = "hidden", value = account)
      @template.ui.field(name = "address", type = "hidden", value = address)
      @template.ui.select(name = "book", label = "Book", options = Option.of(books, Book::id, Book::name), value = book.id())
    `)
  `)
  @template.ui.card(title = book.name(), flush = true, content = @`
    @template.ui.table(columns = "Kind of work|What it is for|Clause", rows = book.works().keySet(), empty = "This book has no works.", content = @`
      @for(var kind : book.works().entrySet())
        <tr>
          <td><a href="${Urls.fill("/projects/new?book={book}&work={work}&account={account}&address={address}", book.id(), kind.getKey(), account, address)}">${kind.getValue().name()}</a></td>
          <td>${kind.getValue().about()}</td>
          <td class="text-secondary">${kind.getValue().clause()}</td>
        </tr>
      @endfor
    `)
  `)
`)

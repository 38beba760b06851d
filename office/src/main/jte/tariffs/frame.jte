@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.web.*
@param String id
@param Book book
@param String tab
@param gg.jte.Content content
!{var home = Urls.fill("/books/{id}", id);}
@template.ui.page(title = book.name(), subtitle = book.utility(), content = @`
  @template.ui.tabs(label = "Parts of the book", current = home + tab, links = List.of(
      new Option(home, "Schedules"), new Option(home + "/values", "Rate factors"), new Option(home + "/rules", "Rules and fees"),
      new Option(home + "/readings", "Interpretations"), new Option(home + "/coverage", "Coverage"), new Option(home + "/text", "Full text")))
  ${content}
`)

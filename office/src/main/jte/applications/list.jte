@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.applications.Application
@import org.ratebook.office.platform.database.Paged
@param Paged<Application> applications
@param List<Book> books
@template.ui.page(title = "Applications", subtitle = "Those that are open come first, by the day that service is wanted.",
    actions = @`@template.ui.link(href = "/move-in-reviews", label = "Move-ins to review")`, content = @`
  @template.applications.start(books = books)
  @template.ui.card(flush = true, content = @`@template.applications.rows(applications = applications.items(), rows = applications)`)
`)

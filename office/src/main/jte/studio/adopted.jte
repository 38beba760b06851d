@import java.util.List
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.*
@param RateDraft draft
@param List<PriceRow> changes
@template.studio.frame(draft = draft, actions = @`@template.ui.link(href = Urls.fill("/books/{id}", draft.book()), label = "Open the book")`, content = @`
  @template.ui.card(title = "Resolution " + draft.resolution(), subtitle = "Effective " + Show.date(draft.effective()) + ". Recorded by " + draft.adoptedBy() + ".", flush = true, content = @`
    @template.ui.table(columns = "Charge|Per|Clause|>Before|>Adopted|>Change", content = @`@template.studio.changeRows(changes = changes)`)
  `)
`)

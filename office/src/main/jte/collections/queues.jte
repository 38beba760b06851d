@import java.util.List
@import org.ratebook.office.platform.web.*
@param gg.jte.Content content
@template.ui.page(title = "Past due", content = @`
  @template.ui.tabs(links = List.of(new Option("/collections", "Calls and postings"), new Option("/collections/under-notice", "Under notice"), new Option("/shut-offs", "Shut off"), new Option("/collections/closed", "Closed accounts")))
  ${content}
`)

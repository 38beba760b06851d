@import java.util.List
@import org.ratebook.office.corrections.Correction
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Correction> corrections
@param boolean all
@template.ui.page(title = "Corrections", subtitle = "Begin one from an account's Corrections tab.", content = @`
  @template.ui.tabs(links = List.of(new Option("/corrections", "Waiting"), new Option("/corrections?all=true", "All")), current = all ? "/corrections?all=true" : "/corrections")
  @template.ui.card(flush = true, content = @`@template.corrections.table(rows = corrections, corrections = corrections.items(), withAccount = true)`)
`)

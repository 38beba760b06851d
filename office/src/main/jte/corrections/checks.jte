@import org.ratebook.office.corrections.MeterCheck
@import org.ratebook.office.platform.database.Paged
@param Paged<MeterCheck> checks
@template.ui.page(title = "Tests and re-reads", subtitle = "Ask for one from an account's Corrections tab.", actions = @`@template.ui.link(href = "/bench-tests", label = "Tests before installation")`, content = @`
  @template.ui.card(flush = true, content = @`@template.corrections.checkTable(rows = checks, checks = checks.items(), withAccount = true)`)
`)

@import gg.jte.Content
@import java.util.List
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param Content content
@template.ui.page(title = "Autopay", actions = @`
  @template.ui.link(href = "/imports", label = "Import returns", needs = Permission.RUN_BILLS)
`, content = @`
  @template.ui.tabs(links = List.of(new Option("/bank-debit", "To debit"), new Option("/bank-debit/files", "Files"), new Option("/bank-debit/replies", "Returns and corrections")))
  ${content}
`)

@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.tariffs.TariffCatalog
@param TariffCatalog catalog
@template.ui.page(title = "Rate factors", subtitle = "Numbers that a tariff names but leaves to the utility. A bill that needs a missing one is set aside.",
    actions = @`@template.ui.link(href = "/imports?kind=values", label = "Import values", needs = Permission.SET_RATES)`, content = @`
  @for(var id : catalog.ids())
    @template.ui.card(title = catalog.book(id).name(), flush = true, actions = @`@template.ui.link(href = Urls.fill("/books/{id}/values", id), label = "History")`, content = @`
      @template.tariffs.valueRows(id = id, edition = catalog.edition(id))
    `)
  @endfor
`)

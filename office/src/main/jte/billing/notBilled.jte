@import java.time.LocalDate
@import org.ratebook.office.billing.UnbilledService
@import org.ratebook.office.platform.database.Paged
@param LocalDate on
@param Paged<UnbilledService> services
@template.ui.page(title = "Not billed", subtitle = "Services whose bill is due and has not been issued.",
    actions = @`@template.ui.link(href = "/not-billed.csv?on=" + on, label = "Download CSV")`, content = @`
  @template.ui.form(action = "/not-billed", method = "get", submit = "Show", inline = true, content = @`
    @template.ui.field(name = "on", label = "Due by", type = "date", value = on)
  `)
  @template.ui.card(flush = true, content = @`@template.billing.notBilledTable(services = services, empty = "Every service that is due has been billed.")`)
`)

@import java.time.LocalDate
@import org.ratebook.office.payments.Payment
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Payment> payments
@param LocalDate through = null
@template.ui.page(title = "Payments", actions = @`
  @template.ui.link(href = "/imports", label = "Import a file", needs = Permission.TAKE_PAYMENTS)
  @template.ui.link(href = "/reports/receipts", label = "Daily totals")
`, content = @`
  @if(Page.current().may(Permission.TAKE_PAYMENTS))
    @template.ui.card(content = @`
      @template.ui.form(action = "/payments/start", submit = "Take a payment", inline = true, content = @`
        @template.ui.field(name = "account", label = "Account number", autofocus = true)
      `)
    `)
  @endif
  @template.ui.card(title = "Latest payments", flush = true, actions = @`
    @template.ui.form(action = "/payments", method = "get", submit = "Show", inline = true, content = @`
      @template.ui.field(name = "through", label = "On or before", type = "date", value = through, required = false)
    `)
  `, content = @`@template.payments.table(payments = payments)`)
`)

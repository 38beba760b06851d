@import org.ratebook.office.fieldwork.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<FieldOrder> orders
@param FieldOrder.Status status
@param OrderKind kind = null
@template.ui.page(title = "Field orders", subtitle = "Open one from the Field orders tab of an account.", content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/field-orders", method = "get", submit = "Show", inline = true, content = @`
      @template.ui.select(name = "status", label = "Status", options = Option.of(FieldOrder.Status.class), value = status)
      @template.ui.select(name = "kind", label = "Kind", options = Option.of(OrderKind.class), value = kind, required = false, blank = "All")
    `)
  `)
  @template.ui.card(flush = true, content = @`@template.fieldwork.table(orders = orders.items(), rows = orders)`)
`)

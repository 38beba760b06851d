@import java.util.List
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.fieldwork.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<FieldOrder> orders
@param List<ServiceDetails> services
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Field orders", flush = true, content = @`@template.fieldwork.table(orders = orders, rows = orders)`)
  @if(!services.isEmpty() && Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(title = "New order", subtitle = "Disconnect is for a service that has stopped. Order a shut-off or a restoration on the Collections tab.", content = @`
      @template.ui.form(action = "/field-orders", submit = "Open order", content = @`
        @template.ui.select(name = "serviceId", label = "Service", options = Option.of(services, ServiceDetails::id, ServiceDetails::label), value = services.get(services.size() - 1).id())
        @template.ui.select(name = "kind", label = "Work", options = Option.of(OrderKind.class), value = OrderKind.READ)
        @template.ui.field(name = "scheduledFor", label = "Scheduled for", type = "date", value = Page.current().today())
        @template.ui.field(name = "purpose", label = "Purpose")
        @template.ui.field(name = "instructions", label = "Instructions for the crew", type = "textarea", required = false)
      `)
    `)
  @endif
`)

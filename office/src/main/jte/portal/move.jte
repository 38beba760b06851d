@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param ServiceDetails service
@template.portal.page(title = "Tell us you are moving", subtitle = service.label(), visit = visit, tab = "Help", back = visit.to("/help"), content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = visit.to("/services/" + service.id() + "/move"), submit = "Send", content = @`
      @template.ui.field(name = "date", label = "Stop service on", type = "date", help = "Today counts as the day you gave notice. We will confirm the date.")
      @template.ui.field(name = "forwardingAddress", label = "Your new address", type = "textarea", rows = 2, help = "For your last bill, and any refund.")
      @template.ui.field(name = "startThere", label = "I need service from you there too", type = "checkbox")
      @template.ui.field(name = "message", label = "Anything we should know", type = "textarea", required = false, help = "Such as how to reach the meter.")
    `)
  `)
`)

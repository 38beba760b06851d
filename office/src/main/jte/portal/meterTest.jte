@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param ServiceDetails service
@param String cost
@template.portal.page(title = "Ask for a meter test", subtitle = service.label(), visit = visit, tab = "Help", back = visit.to("/help"), content = @`
  @template.ui.notice(content = @`${cost}`)
  @template.ui.card(content = @`
    @template.ui.form(action = visit.to("/services/" + service.id() + "/meter-test"), submit = "Ask for a test", content = @`
      @template.ui.field(name = "message", label = "What seems wrong", type = "textarea")
      @template.ui.field(name = "witness", label = "I want to watch the test", type = "checkbox")
    `)
  `)
`)

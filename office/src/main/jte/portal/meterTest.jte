@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.portal.Visit
@param Visit visit
@param ServiceDetails service
@template.portal.page(title = "Ask for a meter test", subtitle = service.label(), visit = visit, tab = "Help", back = visit.to("/help"), content = @`
  @template.ui.notice(content = @`Asking costs nothing. If the test has a fee or deposit, we will tell you first.`)
  @template.ui.card(content = @`
    @template.ui.form(action = visit.to("/services/" + service.id() + "/meter-test"), submit = "Ask for a test", content = @`
      @template.ui.field(name = "message", label = "What seems wrong", type = "textarea")
      @template.ui.field(name = "witness", label = "I want to watch the test", type = "checkbox")
    `)
  `)
`)

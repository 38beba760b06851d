@import java.util.Map
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.applications.Application
@param Application application
@param String schedule
@param String name
@param Map<String, Input> inputs
@template.ui.page(title = "Approve " + application.title(), subtitle = application.name() + " · " + name, content = @`
  @template.ui.card(subtitle = "Approving records the credit decision and asks for any deposit.", title = "Billing", content = @`
    @template.ui.form(action = application.href() + "/approve", submit = "Approve", cancel = application.href(), content = @`
      @template.ui.field(name = "schedule", type = "hidden", value = schedule)
      @template.ui.field(name = "cycle", label = "Cycle", type = "number", value = Math.min(28, application.wantedOn().getDayOfMonth()), help = "The read day, 1 to 28.")
      @template.accounts.inputs(prefix = "inputs", inputs = inputs)
    `)
  `)
`)

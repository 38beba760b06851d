@import java.util.Map
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.applications.Application
@param Application application
@param String kind
@param String label
@param Map<String, Input> questions
@template.ui.page(title = label, subtitle = application.title() + " · " + application.name(), content = @`
  @template.ui.form(action = application.href() + "/equipment", submit = "Add it", cancel = application.href(), content = @`
    @template.ui.field(name = "kind", type = "hidden", value = kind)
    @template.ui.card(content = @`@template.ui.field(name = "name", label = "Name", value = label, help = "To tell it from the others.")`)
    @template.applications.questions(title = "Ratings", inputs = questions, answers = Map.of())
  `)
`)

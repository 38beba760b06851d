@import org.ratebook.office.platform.tasks.Task
@import org.ratebook.office.platform.web.*
@param Task task
@template.ui.page(title = task.title(), subtitle = "Started by " + task.who() + " on " + Show.time(task.startedAt()), content = @`
  @template.ui.card(content = @`@template.ui.task(task = task)`)
`)

@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.tasks.Task
@import org.ratebook.office.platform.web.*
@param Task task
@param boolean stoppable
@template.ui.page(title = task.title(), subtitle = "Started by " + task.who() + " on " + Show.time(task.startedAt()), content = @`
  @template.ui.card(content = @`
    @template.ui.task(task = task)
    @if(stoppable)
      <div class="mt-3">@template.ui.button(action = "/tasks/" + task.id() + "/stop", label = "Stop", confirm = "Stop it? What it has done so far stands.", needs = Permission.RUN_BILLS)</div>
    @endif
  `)
`)

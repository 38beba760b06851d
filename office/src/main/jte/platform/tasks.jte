@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.tasks.Task
@import org.ratebook.office.platform.web.*
@param Paged<Task> tasks
@template.ui.page(title = "Background tasks", subtitle = "Imports, bill runs and other long work that was started from a page.", content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Task|Started|By|State", rows = tasks, empty = "No tasks yet.", content = @`
      @for(var task : tasks.items())
        <tr>
          <td><a href="/tasks/${task.id()}">${task.title()}</a></td>
          <td class="text-nowrap">${Show.time(task.startedAt())}</td>
          <td>${task.who()}</td>
          <td>@template.ui.badge(text = task.state(), tone = task.state() == Task.State.DONE ? Tone.GOOD : task.state() == Task.State.RUNNING ? Tone.INFO : Tone.BAD)</td>
        </tr>
      @endfor
    `)
  `)
`)

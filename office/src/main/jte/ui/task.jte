@import org.ratebook.office.platform.tasks.Task
@import org.ratebook.office.platform.web.*
@param Task task
@if(task.state() == Task.State.RUNNING)
  <div hx-get="/tasks/${task.id()}/progress" hx-trigger="every 500ms" hx-swap="outerHTML">
    @if(task.total() > 0)
      <progress class="task-progress" value="${task.done()}" max="${task.total()}" aria-label="${task.title()}"></progress>
      <p class="text-secondary">${Show.number(task.done())} of ${Show.number(task.total())} done. The work goes on if you leave this page.</p>
    @else
      <progress class="task-progress" aria-label="${task.title()}"></progress>
      <p class="text-secondary">${task.done() > 0 ? Show.number(task.done()) + " so far." : "Working."} The work goes on if you leave this page.</p>
    @endif
  </div>
@elseif(task.state() == Task.State.INTERRUPTED)
  <div class="notice tone-warning">The server or its database stopped before this task ended. Start it again; nothing will be done twice.</div>
@else
  <div class="notice ${task.state() == Task.State.DONE ? "tone-good" : "tone-bad"}">
    <strong>${task.state() == Task.State.DONE ? "Done." : "That could not be done."}</strong>
    <ul>@for(var message : task.messages())<li>${message}</li>@endfor</ul>
  </div>
@endif

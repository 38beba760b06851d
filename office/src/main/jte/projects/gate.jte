@import gg.jte.Content
@import org.ratebook.engine.works.ProjectStep
@import org.ratebook.office.projects.*
@param ProjectSnapshot snapshot
@param ProjectStep.Gate gate
@param String action
@param String title
@param String submit
@param Content content = null
!{var objections = snapshot.objections(gate);}
@template.ui.card(title = title, content = @`
  @if(objections.isEmpty())
    @template.ui.form(action = snapshot.project().href() + action, submit = submit, content = @`
      ${content}
      @template.projects.date()
      @template.ui.field(name = "note", label = "Note", required = false)
    `)
  @else
    <p>This must wait:</p>
    <ul class="mb-0">@for(var objection : objections)<li>${objection.says()} <span class="text-secondary">(${objection.clause()})</span></li>@endfor</ul>
  @endif
`)

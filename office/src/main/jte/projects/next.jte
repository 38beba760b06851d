@import org.ratebook.engine.quoting.Quote
@import org.ratebook.engine.works.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param ProjectSnapshot snapshot
@param Object reference
!{var href = snapshot.project().href();}
!{var stage = snapshot.project().stage();}
!{var invoiced = snapshot.basis() == WorkType.Basis.AS_INCURRED;}
!{var steps = snapshot.openSteps().stream().filter(step -> step.decidedBy() == null).toList();}
!{var decisions = snapshot.openSteps().stream().filter(step -> step.decidedBy() != null).toList();}
@if(stage == ProjectStage.QUOTED)
  @template.projects.gate(snapshot = snapshot, gate = ProjectStep.Gate.CONTRACT, action = "/contract", title = "Next: the signed contract", submit = "Record the contract")
@elseif(stage == ProjectStage.CONTRACTED)
  @template.projects.gate(snapshot = snapshot, gate = ProjectStep.Gate.WORK, action = "/start", title = "Next: the work", submit = "Start the work")
@elseif(stage == ProjectStage.STARTED)
  @template.projects.gate(snapshot = snapshot, gate = ProjectStep.Gate.COMPLETION, action = "/complete", title = "Next: completion", submit = "Complete the work")
@elseif(stage == ProjectStage.COMPLETED)
  @template.projects.gate(snapshot = snapshot, gate = ProjectStep.Gate.SETTLEMENT, action = "/settle", title = "Next: settlement", submit = "Settle", content = @`
    <p>${invoiced ? "Invoice the last costs first: none can be invoiced afterwards." : snapshot.basis().says()}</p>
    @if(!invoiced)@template.projects.questions(questions = snapshot.questions().actualCosts(), values = snapshot.answers())@endif
  `)
@endif
@if(invoiced && stage.isOpen() && stage != ProjectStage.QUOTED)
  @template.ui.card(title = "Invoice costs", subtitle = "One visit or month at a time.", content = @`
    @template.ui.form(action = href + "/invoices", submit = "Charge the account", tone = Tone.PLAIN, content = @`
      @template.ui.field(name = "reference", type = "hidden", value = reference)
      @template.projects.questions(questions = snapshot.questions().actualCosts())
      @template.projects.date(label = "Invoiced on")
    `)
  `)
@endif
@if(!steps.isEmpty())
  @template.ui.card(title = "Record a step", content = @`
    @template.ui.form(action = href + "/steps", submit = "Record step", tone = Tone.PLAIN, content = @`
      @template.ui.select(name = "step", label = "Step", options = Option.of(steps, Quote.Task::id, Quote.Task::label))
      @template.projects.date(label = "Done on")
    `)
  `)
@endif
@if(!decisions.isEmpty() && Page.current().may(Permission.APPROVE))
  @template.projects.folded(title = "Record a decision", open = decisions.stream().anyMatch(step -> step.before() != null), content = @`
    @template.ui.form(action = href + "/steps", submit = "Record decision", tone = Tone.PLAIN, content = @`
      @template.ui.select(name = "step", label = "Decision", options = Option.of(decisions, Quote.Task::id, Quote.Task::label))
      @template.ui.field(name = "denied", label = "It was denied", type = "checkbox")
      @template.ui.field(name = "note", label = "Reasons, or the resolution", type = "textarea", rows = 2)
      @template.projects.date(label = "Decided on")
    `)
  `)
@endif
@if(stage.isOpen() && stage != ProjectStage.COMPLETED && (snapshot.events().held().isZero() || Page.current().may(Permission.APPROVE)))
  @template.projects.folded(title = "Cancel the project", content = @`
    @template.ui.form(action = href + "/cancel", submit = "Cancel it", tone = Tone.BAD, content = @`
      @template.ui.field(name = "reason", label = "Why it is cancelled")
      @if(Page.current().may(Permission.APPROVE))
        @template.ui.field(name = "kept", label = "Costs or bond to keep", type = "money", required = false, help = "Any application fee is kept too. The rest is credited to the account.")
      @endif
      @template.projects.date(label = "Cancelled on")
    `)
  `)
@endif

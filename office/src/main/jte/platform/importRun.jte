@import org.ratebook.engine.Problem
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.files.ImportRun
@import org.ratebook.office.platform.web.*
@param ImportRun run
@param Paged<Problem> problems
@param boolean ready
@template.ui.page(title = run.fileName(), subtitle = Words.label(run.kind()) + " · " + run.who() + " · " + Show.time(run.at()), actions = @`
  @template.ui.link(href = "/imports?kind=" + run.kind(), label = "Choose another file")
  @if(ready)
    @template.ui.button(action = "/imports/" + run.id() + "/confirm", label = "Import this file", tone = Tone.INFO)
  @endif
`, content = @`
  @template.ui.notice(tone = run.refused() ? Tone.BAD : run.dryRun() ? Tone.INFO : Tone.GOOD, content = @`${run.summary()}`)
  @if(!run.warnings().isEmpty())
    @template.ui.notice(tone = Tone.WARNING, content = @`
      <strong>Worth a look</strong>
      <ul>@for(var warning : run.warnings())<li>${warning}</li>@endfor</ul>
    `)
  @endif
  @if(run.refused())
    @template.ui.card(title = "What to put right", flush = true, content = @`
      @template.ui.table(columns = "Where|Cause|Remedy", rows = problems, content = @`
        @for(var problem : problems.items())
          <tr><td class="text-nowrap">${problem.where()}</td><td>${problem.cause()}</td><td>${problem.remedy()}</td></tr>
        @endfor
      `)
    `)
  @else
    <div class="stats">
      @template.ui.stat(label = run.dryRun() ? "To be added" : "Added", value = run.result().added())
      @template.ui.stat(label = run.dryRun() ? "To be changed" : "Changed", value = run.result().changed())
      @template.ui.stat(label = "Already there", value = run.result().unchanged())
    </div>
  @endif
`)

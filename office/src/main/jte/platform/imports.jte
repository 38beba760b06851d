@import java.util.List
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.files.*
@import org.ratebook.office.platform.web.*
@param List<Importer.Kind> kinds
@param Paged<ImportRun> runs
@template.ui.page(title = "Imports", subtitle = "A file is imported whole or not at all, and importing it again changes nothing.", content = @`
  @if(!kinds.isEmpty())
    <div class="row row-cards">
      <div class="col-lg-5">
        @template.ui.card(title = "Import a file", content = @`
          @template.ui.form(action = "/imports", submit = "Import", upload = true,
              buttons = @`<button class="btn" name="dryRun" value="true">Check only</button>`, content = @`
            @template.ui.select(name = "kind", label = "What it holds", value = Page.current().parameter("kind"),
                options = Option.of(kinds, Importer.Kind::name, kind -> Words.label(kind.name())))
            @template.ui.field(name = "file", label = "File", type = "file", help = "A table may be CSV or Excel (.xlsx), with a row of column names.")
            @template.ui.select(name = "dates", label = "Dates like 01/02/2024", value = "detect", options = List.of(
                new Option("detect", "Work it out from the file"), new Option("month-first", "Month first"), new Option("day-first", "Day first")))
          `)
        `)
      </div>
      <div class="col-lg-7">
        @template.ui.card(title = "What can be imported", content = @`
          @for(var kind : kinds)
            <p><strong>${Words.label(kind.name())}.</strong> ${kind.description()}</p>
          @endfor
        `)
      </div>
    </div>
  @endif
  @template.ui.card(title = "Earlier imports", flush = true, content = @`
    @template.ui.table(columns = "File|Kind|When|By|Outcome|>Added|>Changed|>Unchanged", rows = runs, empty = "Nothing has been imported yet.", content = @`
      @for(var run : runs.items())
        <tr>
          <td><a href="/imports/${run.id()}">${run.fileName()}</a></td>
          <td>${Words.label(run.kind())}</td>
          <td class="text-nowrap">${Show.time(run.at())}</td>
          <td>${run.who()}</td>
          <td>@template.ui.badge(text = run.refused() ? "Refused" : run.dryRun() ? "Checked" : "Imported", tone = run.refused() ? Tone.BAD : run.dryRun() ? Tone.INFO : Tone.GOOD)</td>
          <td class="number">${Show.number(run.result().added())}</td>
          <td class="number">${Show.number(run.result().changed())}</td>
          <td class="number">${Show.number(run.result().unchanged())}</td>
        </tr>
      @endfor
    `)
  `)
`)

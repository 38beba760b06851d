@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.*
@param ParallelRun.Summary summary
@param Paged<ParallelRun.Difference> differences
@template.ui.page(title = "Parallel run", subtitle = "Another system's bill totals beside ours, before changing over.", actions = @`
  @if(summary.compared() > 0)
    @template.ui.link(href = "/studio/parallel-run.csv", label = "Download CSV")
    @template.ui.button(action = "/studio/parallel-run/clear", label = "Clear", needs = Permission.RUN_BILLS, confirm = "Remove the other system's totals? Our bills are not touched.")
  @endif
`, content = @`
  @if(summary.compared() > 0)
    <div class="stats">
      @template.ui.stat(label = "Agree to the cent", value = summary.same(), hint = "of " + Show.number(summary.compared()), tone = Tone.GOOD)
      @template.ui.stat(label = "Differ", value = summary.different(), tone = summary.different() > 0 ? Tone.WARNING : Tone.PLAIN)
      @template.ui.stat(label = "Billed by one system only", value = summary.onlyOurs() + summary.onlyTheirs(),
          hint = Show.number(summary.onlyOurs()) + " ours, " + Show.number(summary.onlyTheirs()) + " theirs")
      @template.ui.stat(label = "Ours less theirs", value = ComparisonFigures.change(summary.ours().minus(summary.theirs())), hint = Show.money(summary.ours()) + " against " + Show.money(summary.theirs()))
    </div>
  @endif
  @template.ui.card(title = "Differences", flush = true, content = @`
    @template.ui.table(columns = "Account|Read date|Finding|>Ours|>Theirs|>Difference", rows = differences,
        empty = summary.compared() > 0 ? "Every bill agrees to the cent." : "No totals have been loaded.", content = @`
      @for(var each : differences.items())
        <tr>
          <td>@if(each.billId() == null)${each.account()}@else<a href="${AccountLinks.to(each.account())}">${each.account()}</a>@endif</td>
          <td>${Show.date(each.toDate())}</td>
          <td>@template.ui.badge(text = each.finding(), tone = each.finding() == ParallelRun.Finding.DIFFERENT ? Tone.WARNING : Tone.INFO)</td>
          <td class="number">@if(each.billId() != null)<a href="/bills/${each.billId()}">${Show.money(each.ours())}</a>@endif</td>
          <td class="number">${Show.money(each.theirs())}</td>
          <td class="number">${ComparisonFigures.change(each.difference())}</td>
        </tr>
      @endfor
    `)
  `)
  @if(Page.current().may(Permission.RUN_BILLS))
    @template.ui.card(title = "Load the other system's totals", content = @`
      @template.ui.form(action = "/imports", submit = "Load", upload = true, content = @`
        @template.ui.field(name = "kind", type = "hidden", value = "other-bills")
        @template.ui.field(name = "file", label = "CSV or Excel file", type = "file",
            help = "Columns: account, to (the date of the closing read) and total (the new charges); optionally meter.")
      `)
    `)
  @endif
`)

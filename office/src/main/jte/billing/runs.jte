@import java.util.List
@import org.ratebook.office.billing.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.billing.sql.BillingBacklogQueries
@param List<BillingBacklogQueries.Cycle> cycles
@param List<BillingBacklog.MissingValue> missing
@param Paged<BillRun> runs
@template.ui.page(title = "Bill runs", subtitle = "Preview a cycle, settle what is held, then issue. A period is never billed twice.", content = @`
  @template.billing.missingValues(missing = missing)
  @template.ui.card(title = "Cycles", flush = true, content = @`
    @template.ui.table(columns = "Cycle|Last read day|>Services|>Due for billing|", rows = cycles, empty = "There are no services to bill.", hint = "Import them, or move a customer in.", content = @`
      @for(var cycle : cycles)
        <tr>
          <td>Cycle ${cycle.cycle()}</td>
          <td>${Show.date(cycle.readDay())}</td>
          <td class="number">${Show.number(cycle.services())}</td>
          <td class="number">@if(cycle.due() > 0)<strong>${Show.number(cycle.due())}</strong>@else None @endif</td>
          <td class="number">
            @if(cycle.due() > 0)
              @template.ui.button(action = "/bill-runs", label = "Preview cycle " + cycle.cycle(), tone = Tone.INFO, needs = Permission.RUN_BILLS, content = @`
                @template.ui.field(name = "cycle", type = "hidden", value = cycle.cycle())
                @template.ui.field(name = "on", type = "hidden", value = Page.current().today())
              `)
            @endif
          </td>
        </tr>
      @endfor
    `)
    @if(Page.current().may(Permission.RUN_BILLS) && !cycles.isEmpty())
      <div class="card-footer">
        @template.ui.form(action = "/bill-runs", submit = "Preview", inline = true, tone = Tone.PLAIN, content = @`
          @template.ui.select(name = "cycle", label = "Cycle", required = false, blank = "All cycles", options = Option.of(cycles, BillingBacklogQueries.Cycle::cycle, cycle -> "Cycle " + cycle.cycle()))
          @template.ui.field(name = "on", label = "Bill date", type = "date", value = Page.current().today())
        `)
      </div>
    @endif
  `)
  @template.ui.card(title = "Runs", flush = true, content = @`
    @template.ui.table(columns = "Bill date|Cycle|State|By|>Bills|>New charges", rows = runs, empty = "No run yet.", content = @`
      @for(var run : runs.items())
        <tr>
          <td><a href="/bill-runs/${run.id()}">${Show.date(run.presented())}</a></td>
          <td>${run.cycleName()}</td>
          <td>@template.billing.stage(run = run)</td>
          <td>${run.runBy()}</td>
          <td class="number">${Show.number(run.bills())}</td>
          <td class="number">${Show.money(run.total())}</td>
        </tr>
      @endfor
    `)
  `)
`)

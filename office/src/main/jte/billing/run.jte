@import java.util.List
@import org.ratebook.office.billing.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param BillRun run
@param BillRunResult preview
@param List<BillRunResult.ScheduleTotal> issued
@param Paged<UnbilledService> held
@param List<BillingBacklog.MissingValue> missing
@param int printParts
!{var here = "/bill-runs/" + run.id();}
!{var unfinished = run.stage() == BillRun.Stage.ISSUING;}
@template.ui.page(title = run.cycleName() + ", " + Show.date(run.presented()), subtitle = "Bill run " + run.id() + " · " + run.runBy() + ", " + Show.time(run.runAt()), actions = @`
  @template.ui.button(action = "/bill-runs", label = preview == null ? "Preview what is left" : "Preview again", needs = Permission.RUN_BILLS, content = @`
    @template.ui.field(name = "cycle", type = "hidden", value = run.cycle())
    @template.ui.field(name = "on", type = "hidden", value = run.presented())
  `)
  @if(printParts == 1)@template.ui.link(href = here + "/print/1", label = "Print file", primary = preview == null)@endif
  @if(unfinished || preview != null && preview.bills() > 0)
    @template.ui.button(action = here + "/issue", label = unfinished ? "Resume" : "Issue bills", tone = Tone.INFO, needs = Permission.RUN_BILLS,
        confirm = "Issue these bills, dated " + Show.date(run.presented()) + "? An issued bill can only be cancelled, not changed.")
  @endif
`, content = @`
  @if(unfinished)
    @template.ui.notice(tone = Tone.WARNING, content = @`This run is under way, or was interrupted. Resuming it is safe: nothing is billed twice.`)
  @endif
  @if(preview != null && run.presented().isAfter(Page.current().today()))
    @template.ui.notice(tone = Tone.WARNING, content = @`These bills would be dated in the future.`)
  @endif
  @template.billing.missingValues(missing = missing)
  @if(preview != null)
    @for(var warning : preview.warnings())@template.ui.notice(tone = Tone.WARNING, content = @`${warning.toString()}`)@endfor
  @endif
  <div class="stats">
    @if(preview != null)
      @template.ui.stat(label = "Bills to issue", value = preview.bills(), tone = Tone.INFO)
      @template.ui.stat(label = "New charges to issue", value = preview.total())
      @if(!preview.backBilled().isZero())@template.ui.stat(label = "Corrections that rebills add", value = preview.backBilled(), tone = Tone.WARNING)@endif
      @template.ui.stat(label = "Services held", value = preview.setAside(), tone = preview.setAside() > 0 ? Tone.WARNING : Tone.PLAIN)
    @endif
    @if(run.stage() != BillRun.Stage.PREVIEWED)
      @template.ui.stat(label = "Bills issued", value = run.bills(), href = here + "/bills", tone = Tone.GOOD)
      @template.ui.stat(label = "New charges issued", value = run.total())
    @endif
  </div>
  @template.ui.card(title = preview == null ? "Set aside" : "Held", subtitle = "The other bills go out without these. Settle each, then run the cycle again.", flush = true,
      content = @`@template.billing.notBilledTable(services = held, empty = "No service is held.")`)
  @if(preview != null && preview.bills() > 0)
    @template.billing.totals(title = "To issue, by schedule", totals = preview.schedules())
    @template.ui.card(title = "The largest bills", subtitle = "A wrong read usually shows here.", flush = true, content = @`
      @template.ui.table(columns = "Account|Name|>New charges", content = @`
        @for(var bill : preview.largest())
          <tr><td><a href="${Urls.fill("/accounts/{number}", bill.account())}">${bill.account()}</a></td><td>${bill.name()}</td><td class="number">${Show.money(bill.total())}</td></tr>
        @endfor
      `)
    `)
  @endif
  @template.billing.totals(title = "Issued, by schedule", totals = issued)
  @if(printParts > 1)
    @template.ui.card(title = "Print file", subtitle = "The paper bills, in parts. For one file, use: ratebook bill-run --print FILE", content = @`
      <div class="btn-list">@for(int part = 1; part <= printParts; part++)@template.ui.link(href = here + "/print/" + part, label = "Part " + part)@endfor</div>
    `)
  @endif
`)

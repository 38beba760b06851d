@import org.ratebook.office.billing.BillRun
@import org.ratebook.office.platform.web.Tone
@param BillRun run
@if(run.stage() == BillRun.Stage.ISSUING)
  @template.ui.badge(text = "Not finished", tone = Tone.WARNING)
@else
  @template.ui.badge(text = run.stage(), tone = run.stage() == BillRun.Stage.ISSUED ? Tone.GOOD : Tone.INFO)
@endif

@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.ScheduleChange
@param ScheduleChange change
@if(change.status() == ScheduleChange.Status.WAITING)
  @template.ui.badge(text = change.optional() ? "May move" : "To transfer", tone = change.optional() ? Tone.INFO : Tone.WARNING)
@else
  @template.ui.badge(text = change.status(), tone = change.status() == ScheduleChange.Status.MADE ? Tone.GOOD : Tone.PLAIN)
@endif

@import java.util.List
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.*
@param AccountFrame frame
@param ScheduleChange change
@param ServiceDetails details
@param List<Qualifications.Fit> fits
!{var path = "/schedule-changes/" + change.id();}
!{var waiting = change.status() == ScheduleChange.Status.WAITING;}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Change " + change.id(), subtitle = details.label(), actions = @`
    @if(waiting || change.toSchedule() != null)@template.ui.link(href = path + "/letter.pdf", label = "Letter")@endif
  `, content = @`
    <p>${change.says()} (${change.clause()}).</p>
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Status", content = @`@template.schedules.status(change = change)`)
      @template.ui.fact(label = change.elected() ? "Asked" : "Noticed", value = change.raisedOn())
      @template.ui.fact(label = "From", value = change.fromSchedule())
      @if(change.toSchedule() != null)
        @template.ui.fact(label = "To", value = change.toSchedule())
        @template.ui.fact(label = "For periods that begin from", value = change.effective())
      @endif
      @if(change.decidedBy() != null)@template.ui.fact(label = "Decided", value = Show.date(change.decidedOn()) + " by " + change.decidedBy())@endif
      @if(change.reason() != null)@template.ui.fact(label = "Reason", value = change.reason())@endif
    `)
  `)
  @if(waiting)
    @template.ui.card(title = "Where it can go", flush = true, content = @`
      @template.schedules.fits(fits = fits.stream().filter(fit -> fit.present() || fit.qualifies() || change.choices().contains(fit.schedule())).toList(),
          book = details.service().book(), form = path + "/transfer", offered = change.choices())
    `)
    @if(change.mandatory())
      @template.ui.notice(tone = Tone.WARNING, content = @`The tariff requires this transfer. Close of day makes it once the meter gives what the new schedule needs.`)
    @elseif(Page.current().may(Permission.SERVE_CUSTOMERS))
      @template.ui.card(content = @`
        @template.ui.form(action = path + "/dismiss", submit = "Leave it where it is", tone = Tone.PLAIN, inline = true, content = @`@template.ui.field(name = "reason", label = "Reason")`)
      `)
    @endif
  @endif
`)

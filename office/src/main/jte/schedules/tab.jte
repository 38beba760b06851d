@import java.util.List
@import java.util.Map
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.*
@import org.ratebook.office.tariffs.TariffCatalog
@param AccountFrame frame
@param Map<ServiceDetails, List<Qualifications.Fit>> fits
@param TariffCatalog catalog
@param List<ScheduleChange> changes
@param List<Resumptions.Resumption> resumptions
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Changes of schedule", flush = true, content = @`@template.schedules.table(rows = changes, changes = changes, withAccount = false)`)
  @for(var resumption : resumptions)
    @template.ui.card(title = "Charge for resuming service: " + Show.money(resumption.amount()), subtitle = resumption.clause(), actions = @`
      @template.ui.link(href = "/services/" + resumption.serviceId() + "/resumption.pdf", label = "Letter")
    `, content = @`<ul class="mb-0">@for(var step : resumption.steps())<li>${step}</li>@endfor</ul>`)
  @endfor
  @for(var entry : fits.entrySet())
    !{var details = entry.getKey();}
    !{var terms = catalog.book(details.service().book()).terms().scheduleChanges();}
    !{var election = terms == null ? null : terms.elected();}
    @template.ui.card(title = details.label(), flush = true,
        subtitle = election == null ? "Under this book the utility chooses the schedule." : "The customer may elect another schedule (" + election.clause() + ").", content = @`
      @template.schedules.fits(fits = entry.getValue(), book = details.service().book(), form = election == null ? null : "/services/" + details.id() + "/elect")
    `)
  @endfor
`)

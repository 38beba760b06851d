@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param ServiceDetails service
@param Chart byPeriod
@param Chart daily
!{var file = visit.to("/services/" + service.id() + "/usage");}
@template.portal.page(title = "Your usage", subtitle = service.label(), visit = visit, tab = "Usage", content = @`
  @if(byPeriod != null)@template.ui.card(title = "Month by month", subtitle = "By the month in which the meter was read.", content = @`@template.ui.chart(chart = byPeriod)`)@endif
  @if(daily != null)@template.ui.card(title = "Day by day", content = @`@template.ui.chart(chart = daily)`)@endif
  @if(byPeriod == null && daily == null)
    @template.ui.card(content = @`<p>Your use will show here after your first bill.</p>`)
  @else
    @template.portal.rows(title = "Download your use", subtitle = "Up to two years. Solar installers and energy apps read Green Button; spreadsheets read CSV.", content = @`
      @if(byPeriod != null)
        @template.portal.row(label = "Green Button XML", note = "One figure for each bill", href = file + ".xml?by=period")
        @template.portal.row(label = "CSV", note = "One figure for each bill", href = file + ".csv?by=period")
      @endif
      @if(daily != null)
        @template.portal.row(label = "Detailed Green Button XML", note = "Every reading through the day", href = file + ".xml?by=interval")
        @template.portal.row(label = "Detailed CSV", note = "Every reading through the day", href = file + ".csv?by=interval")
      @endif
    `)
  @endif
`)

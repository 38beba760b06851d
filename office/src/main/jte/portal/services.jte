@import java.util.List
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param List<ServiceDetails> services
@template.portal.page(title = "Your usage", subtitle = services.isEmpty() ? "This account has no meter." : "Choose a meter.", visit = visit, tab = "Usage", content = @`
  @if(!services.isEmpty())
    @template.portal.rows(content = @`
      @for(var details : services)
        @template.portal.row(label = details.label(), note = Show.period(details.service().startsOn(), details.service().stopsOn()), href = visit.to("/services/" + details.id() + "/usage"))
      @endfor
    `)
  @endif
`)

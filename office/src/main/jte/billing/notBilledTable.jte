@import org.ratebook.office.billing.UnbilledService
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<UnbilledService> services
@param String empty
@template.ui.table(columns = "Account|Service|Unbilled since|Why|", rows = services, empty = empty, content = @`
  @for(var service : services.items())
    <tr>
      <td><a href="${Urls.fill("/accounts/{number}", service.account())}">${service.account()}</a><div class="small text-secondary">${service.name()}</div></td>
      <td>${service.address()} @if(service.closing())@template.ui.badge(text = "Closing")@endif<div class="small text-secondary">${service.book()}, cycle ${service.cycle()}</div></td>
      <td class="text-nowrap">${Show.date(service.since())}</td>
      <td class="lines-kept">${service.reason() == null ? "No run has taken it up yet." : service.reason()}</td>
      <td class="number">
        @if(service.forReview())
          @template.ui.link(href = "/reviews", label = "Review")
        @else
          @template.ui.link(href = Urls.fill("/accounts/{number}/bills", service.account()), label = "Bills")
        @endif
      </td>
    </tr>
  @endfor
`)

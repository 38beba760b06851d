@import java.time.LocalDate
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.collections.*
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param ShutOff off
@param Account account
@param Restorations.Quote quote
@param LocalDate day
@param Letterhead office
@template.print.document(title = "Restoring your service", content = @`
  @template.print.letterhead(office = office, title = "Restoring your service", subtitle = Show.date(day) + " · Account " + account.number())
  <p class="lines-kept" style="margin: 18pt 0 22pt 24pt; font-size: 11pt"><b>${account.name()}</b><br/>${account.mailingAddress()}</p>
  <p>Service at ${off.address()} was shut off on ${Show.date(off.offOn())}. ${off.steps().get(0)}.</p>
  @if(off.restoredOn() != null)<p>It was restored on ${Show.date(off.restoredOn())}.</p>@endif
  @if(off.restoredOn() == null || quote.wrongful() != null)@template.collections.restorationTerms(quote = quote, tableClass = "lines")@endif
  @for(var bar : quote.terms().verdict().objections())<div class="warning">${bar.toString()}</div>@endfor
`)

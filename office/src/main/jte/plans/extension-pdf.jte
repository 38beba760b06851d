@import org.ratebook.office.accounts.Account
@import org.ratebook.office.plans.PaymentExtension
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param PaymentExtension extension
@param Account account
@param Letterhead office
@template.print.document(title = "Extension " + extension.id(), content = @`
  @template.print.letterhead(office = office, title = "Extension", subtitle = "No. " + extension.id() + " · " + Show.date(extension.grantedOn()))
  @template.print.addressee(account = account)
  <div class="box">More time to pay (${extension.clause()})<div class="large">${Show.money(extension.amount())} by ${Show.date(extension.until())}</div></div>
  <p>Through that day we add no late charge to this sum, and do not shut off service for it. New bills keep their own due dates.</p>
  <p>If you cannot pay by then, ask us about a payment plan before that day.</p>
`)

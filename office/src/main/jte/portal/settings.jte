@import org.ratebook.office.autopay.Authorization
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param Authorization debit
@param boolean debitOffered
@template.portal.page(title = "Settings", visit = visit, tab = "Settings", content = @`
  @template.portal.rows(title = "This account", content = @`
    @template.portal.row(label = "Paperless bills", note = visit.account().paperless() ? "On. Sent to " + visit.account().email() : "Off. Bills come on paper.", href = visit.to("/paperless"))
    @if(debitOffered || debit != null)
      @template.portal.row(label = "Autopay", note = debit == null ? "Off" : "On. " + debit.masked(), href = visit.to("/bank-debit"))
    @endif
    @template.portal.row(label = "Someone else to tell", note = "A third party who is warned before a shut-off", href = visit.to("/third-party"))
  `)
  @template.portal.rows(title = "You", content = @`
    @template.portal.row(label = "Password and sign-in", note = visit.login().email(), href = "/portal/password")
    @template.portal.row(label = "Add another account", href = "/portal/accounts")
  `)
`)

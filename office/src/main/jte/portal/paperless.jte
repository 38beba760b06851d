@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
!{var account = visit.account();}
@template.portal.page(title = "Paperless bills", subtitle = "Get each bill by e-mail, as a PDF. You can go back to paper at any time.", visit = visit, tab = "Settings", back = visit.to("/settings"), content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = visit.to("/paperless"), submit = "Save", content = @`
      @template.ui.field(name = "paperless", label = "Send my bills by e-mail, not on paper", type = "checkbox", value = account.paperless())
      @template.ui.field(name = "email", label = "E-mail address", type = "email", required = false, autocomplete = "email", value = account.email() == null ? visit.login().email() : account.email())
      @template.ui.field(name = "phone", label = "Telephone", type = "tel", required = false, autocomplete = "tel", value = account.phone(), help = "So that we can reach you about your service.")
    `)
  `)
`)

@import org.ratebook.office.portal.Login
@param Login login
@template.portal.page(title = "How you sign in", subtitle = login.email(), signedIn = true, back = "/portal", content = @`
  @template.ui.card(title = "Change your password", content = @`
    @template.ui.form(action = "/portal/password", submit = "Change the password", content = @`
      @template.ui.field(name = "currentPassword", label = "Present password", type = "password", autocomplete = "current-password")
      @template.portal.newPassword(label = "New password")
    `)
  `)
  @template.ui.card(title = "Sign in with another address", content = @`
    @template.ui.form(action = "/portal/email", submit = "Change the address", content = @`
      @template.ui.field(name = "email", label = "New e-mail address", type = "email", help = "This does not change where your bills are sent.")
      @template.ui.field(name = "currentPassword", label = "Your password", type = "password", autocomplete = "current-password")
    `)
  `)
`)

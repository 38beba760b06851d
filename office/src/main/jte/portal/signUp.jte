@template.portal.page(title = "Sign up", subtitle = "Have your newest bill at hand.", back = "/portal/sign-in", content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/portal/sign-up", submit = "Sign up", content = @`
      @template.portal.codeFields()
      @template.ui.field(name = "email", label = "E-mail address", type = "email", autocomplete = "username", help = "You will sign in with this.")
      @template.portal.newPassword(label = "Choose a password")
    `)
  `)
`)

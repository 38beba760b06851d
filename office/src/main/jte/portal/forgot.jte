@template.portal.page(title = "Forgot your password?", subtitle = "We will e-mail you a way to choose a new one.", back = "/portal/sign-in", content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/portal/forgot", submit = "Send the e-mail", content = @`
      @template.ui.field(name = "email", label = "E-mail address", type = "email", autocomplete = "username")
    `)
  `)
`)

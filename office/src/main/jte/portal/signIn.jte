@import org.ratebook.office.platform.web.*
@template.portal.page(title = "Sign in", subtitle = "See your bills and usage, and ask for help.", content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/portal/sign-in", submit = "Sign in", content = @`
      @template.ui.field(name = "next", type = "hidden", value = Page.current().parameter("next"))
      @template.ui.field(name = "email", label = "E-mail address", type = "email", autocomplete = "username")
      @template.ui.field(name = "password", label = "Password", type = "password", autocomplete = "current-password")
    `)
  `)
  @template.portal.rows(content = @`
    @template.portal.row(label = "Sign up", note = "First time here? You need the code on your bill.", href = "/portal/sign-up")
    @template.portal.row(label = "Forgot your password?", href = "/portal/forgot")
    @template.portal.row(label = "Rates and bill estimator", note = "No need to sign in.", href = "/portal/rates")
  `)
`)

@import org.ratebook.office.platform.web.*
@param boolean setUp
@template.ui.narrow(title = "Sign in", subtitle = Page.current().officeName(), content = @`
  @template.ui.messages()
  @if(!setUp)
    @template.ui.notice(content = @`
      This office has no administrator yet. Open the set-up address that the server printed when it started.
    `)
  @endif
  @template.ui.form(action = "/sign-in", submit = "Sign in", content = @`
    @template.ui.field(name = "next", type = "hidden", value = Page.current().parameter("next"))
    @template.ui.field(name = "name", label = "User name", autocomplete = "username", autofocus = true)
    @template.ui.field(name = "password", label = "Password", type = "password", autocomplete = "current-password")
  `)
  <p class="mt-3 text-secondary">This is for staff. Customers sign in to the <a href="/portal">customer portal</a>.</p>
`)

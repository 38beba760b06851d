@import org.ratebook.office.access.User
@param User user
@template.ui.page(title = "Change password", subtitle = user.fullName(), content = @`
  @if(user.mustChange())
    @template.ui.notice(content = @`You signed in with a temporary password. Choose your own to go on.`)
  @endif
  @template.ui.card(content = @`
    @template.ui.form(action = "/password", submit = "Change password", content = @`
      @template.ui.field(name = "currentPassword", label = "Current password", type = "password", autocomplete = "current-password")
      @template.access.newPassword()
    `)
  `)
`)

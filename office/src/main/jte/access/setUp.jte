@param String code
@template.ui.narrow(title = "Set up the office", subtitle = "Create the first administrator, who can then add the rest of the staff.", content = @`
  @template.ui.messages()
  @template.ui.form(action = "/set-up", submit = "Create the administrator", content = @`
    @template.ui.field(name = "code", type = "hidden", value = code)
    @template.ui.field(name = "fullName", label = "Full name", autocomplete = "name", autofocus = true)
    @template.ui.field(name = "name", label = "User name", autocomplete = "username")
    @template.access.newPassword()
  `)
`)

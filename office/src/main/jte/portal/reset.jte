@import org.ratebook.office.platform.web.*
!{var code = Page.current().parameter("code");}
@template.portal.page(title = "Choose a new password", back = "/portal/forgot", content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = "/portal/reset", submit = "Save the password", content = @`
      @template.ui.field(name = "code", label = "Code from the e-mail", type = code == null ? "text" : "hidden", value = code, secret = true)
      @template.portal.newPassword(label = "New password")
    `)
  `)
`)

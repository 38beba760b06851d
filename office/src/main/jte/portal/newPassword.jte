@import org.ratebook.office.access.Passwords
@param String label
@template.ui.field(name = "password", label = label, type = "password", autocomplete = "new-password", help = "At least " + Passwords.SHORTEST + " characters. A few unrelated words work well.")
@template.ui.field(name = "passwordAgain", label = "Type it again", type = "password", autocomplete = "new-password")

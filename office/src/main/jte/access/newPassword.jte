@import org.ratebook.office.access.Passwords
@template.ui.field(name = "password", label = "New password", type = "password", autocomplete = "new-password",
    help = "At least " + Passwords.SHORTEST + " characters. A few unrelated words make a good one.")
@template.ui.field(name = "passwordAgain", label = "New password again", type = "password", autocomplete = "new-password")

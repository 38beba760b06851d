@import org.ratebook.office.access.Passwords
@template.ui.field(name = "password", label = "Temporary password", type = "password", autocomplete = "new-password",
    help = "At least " + Passwords.SHORTEST + " characters. They must change it when they sign in.")

@template.ui.field(name = "account", label = "Account number", help = "At the top of your bill.")
@template.ui.field(name = "code", label = "Sign-up code", secret = true, autocomplete = "one-time-code", help = "On the first page of your bill, under the total balance.")

@import org.ratebook.formats.nacha.BankAccount
@import org.ratebook.office.platform.web.*
@param String holder
@param String wording
@param String agreement = "I agree to this"
@template.ui.field(name = "holder", label = "Name on the bank account", value = holder)
@template.ui.field(name = "routingNumber", label = "Routing number", secret = true, help = "The nine digits at the bottom left of a check.")
@template.ui.field(name = "accountNumber", label = "Bank account number", secret = true, help = "It is stored encrypted, and only its last digits are shown again.")
@template.ui.select(name = "kind", label = "Kind of account", options = Option.of(BankAccount.Kind.class), value = BankAccount.Kind.CHECKING)
@template.ui.field(name = "business", label = "The bank account is a business's", type = "checkbox", required = false)
@template.ui.field(name = "most", label = "Largest debit", type = "money", required = false, help = "A larger bill is not debited, and must be paid in another way.")
<p>${wording}</p>
@template.ui.field(name = "agreed", label = agreement, type = "checkbox")

@import java.util.List
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.billing.Bill
@import org.ratebook.office.platform.web.*
@param Account account
@param List<Bill> bills
@template.ui.card(title = "Latest bills", flush = true, actions = @`<a href="${Urls.fill("/accounts/{number}/bills", account.number())}">All bills</a>`,
    content = @`@template.billing.billTable(bills = bills)`)

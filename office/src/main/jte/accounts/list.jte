@import org.ratebook.office.accounts.Account
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Account> accounts
@template.ui.page(title = "Accounts", subtitle = "Find one with the search box: by name, address, account or meter.", actions = @`
    @template.ui.link(href = "/imports", label = "Import services", needs = Permission.SERVE_CUSTOMERS)
    @template.ui.link(href = "/move-in", label = "Move in", needs = Permission.SERVE_CUSTOMERS)
`, content = @`
    @template.ui.card(title = "All accounts", flush = true, content = @`
        @template.ui.table(columns = "Account|Name|Class|Mailing address|Opened", rows = accounts, empty = "No accounts yet. Move a customer in, or import the old system's services.", content = @`
            @for(var account : accounts.items())
                <tr>
                    <td><a href="${AccountLinks.to(account.number())}">${account.number()}</a></td>
                    <td>${account.name()}</td>
                    <td>${Words.label(account.accountClass())}</td>
                    <td>${account.mailingAddress()}</td>
                    <td>${Show.date(account.openedOn())}</td>
                </tr>
            @endfor
        `)
    `)
`)

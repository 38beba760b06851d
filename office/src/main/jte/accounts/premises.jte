@import java.util.List
@import java.util.Map
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.sql.PremisesStore.Premises
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.web.*
@param Premises premises
@param List<ServiceDetails> services
@param Map<Long, Account> accounts
@template.ui.page(title = premises.address().isEmpty() ? "Premises with no address" : premises.address(), subtitle = "Premises", content = @`
    @template.ui.card(title = "Who has been served here", flush = true, content = @`
        @template.ui.table(columns = "Account|Service|Book|Since|Status", rows = services, empty = "Nobody has been served here.", content = @`
            @for(var details : services)
                !{var account = accounts.get(details.service().accountId());}
                <tr>
                    <td><a href="${AccountLinks.to(account.number())}">${account.name()} (${account.number()})</a></td>
                    <td><a href="/services/${details.id()}">${details.label()}</a></td>
                    <td>${details.service().book()}</td>
                    <td>${Show.date(details.service().startsOn())}</td>
                    <td>@template.accounts.status(service = details.service())</td>
                </tr>
            @endfor
        `)
    `)
`)

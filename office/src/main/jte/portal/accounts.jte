@import java.util.List
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.platform.web.*
@param List<Account> accounts
@template.portal.page(title = "Your accounts", subtitle = accounts.isEmpty() ? "You have none here yet." : null, signedIn = true, content = @`
  @if(!accounts.isEmpty())
    @template.portal.rows(content = @`
      @for(var account : accounts)
        @template.portal.row(label = account.name(), note = "Account " + account.number(), href = Urls.fill("/portal/accounts/{number}", account.number()))
      @endfor
    `)
  @endif
  @template.ui.card(title = "Add an account", content = @`
    @template.ui.form(action = "/portal/accounts", submit = "Add the account", content = @`@template.portal.codeFields()`)
  `)
`)

@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.collections.sql.WorklistQueries
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<WorklistQueries.UnderNotice> accounts
@template.collections.queues(content = @`
  @template.ui.card(title = "Told of a shut-off", subtitle = "As of the last close. Open an account to learn whether a shut-off is lawful.", flush = true, content = @`
    @template.ui.table(columns = "No shut-off before|Account|>Balance", rows = accounts, empty = "No account is under notice.", content = @`
      @for(var account : accounts.items())
        <tr>
          <td>${Show.date(account.notBefore())}</td>
          <td><a href="${AccountLinks.to(account.account())}/collections">${account.account()}, ${account.name()}</a></td>
          <td class="number">${Show.money(account.balance())}</td>
        </tr>
      @endfor
    `)
  `)
`)

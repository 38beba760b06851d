@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.closeofday.AccountExceptions
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<AccountExceptions.QueuedException> exceptions
@template.ui.page(title = "Exception queue", subtitle = "Work that failed for one account. The next bill run or close of day tries it again, and an entry goes once that succeeds.", content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Account|Job|Waiting from|Why|First seen|Last seen", rows = exceptions, empty = "No account is set aside.", content = @`
      @for(var entry : exceptions.items())
        <tr>
          <td><a href="${AccountLinks.to(entry.account())}">${entry.account()}, ${entry.name()}</a></td>
          <td>${entry.job()}</td>
          <td class="text-nowrap">${Show.date(entry.day())}</td>
          <td>${entry.reason()}</td>
          <td>${Show.time(entry.firstSeen())}</td>
          <td>${Show.time(entry.lastSeen())}</td>
        </tr>
      @endfor
    `)
  `)
`)

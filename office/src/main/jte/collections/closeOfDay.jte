@import java.time.LocalDate
@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.collections.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.collections.sql.WorklistQueries
@param LocalDate closedThrough = null
@param boolean nightly
@param Paged<CloseOfDay.SetAside> setAside
@param List<WorklistQueries.UnpricedReturn> unpriced
@template.ui.page(title = "Close of day", subtitle = "Posts late charges and gives notices for each open day. Closing a day again changes nothing.", content = @`
  <div class="stats">
    @template.ui.stat(label = "Closed through", value = closedThrough == null ? "No day yet" : Show.date(closedThrough))
    @template.ui.stat(label = "Nightly close", value = nightly ? "On" : "Off")
  </div>
  @if(Page.current().may(Permission.RUN_BILLS))
    @template.ui.card(content = @`
      @template.ui.form(action = "/close-of-day", submit = "Close", inline = true, content = @`@template.ui.field(name = "date", label = "Close each day through", type = "date", value = Page.current().today())`)
    `)
  @endif
  @for(var returned : unpriced)
    @template.ui.notice(tone = Tone.WARNING, content = @`The fee for returned <a href="/payments/${returned.paymentId()}">payment ${returned.paymentId()}</a> waits: ${returned.reason()}`)
  @endfor
  @template.ui.card(title = "Set aside", subtitle = "Each close tries these again, from the day at which they stopped.", flush = true, content = @`
    @template.ui.table(columns = "Account|Stopped at|Why", rows = setAside, empty = "No account is set aside.", content = @`
      @for(var account : setAside.items())
        <tr><td><a href="${AccountLinks.to(account.account())}">${account.account()}, ${account.name()}</a></td><td>${Show.date(account.day())}</td><td>${account.reason()}</td></tr>
      @endfor
    `)
  `)
`)

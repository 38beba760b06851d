@import java.time.YearMonth
@import java.util.List
@import java.util.Optional
@import org.ratebook.engine.Money
@import org.ratebook.engine.supply.Fund
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.*
@param Fund fund
@param Money balance
@param Optional<YearMonth> next
@param List<FundRequest> requests
@param Paged<Funds.Movement> movements
!{var path = Urls.fill("/funds/{book}", fund.book().id());}
!{var today = Page.current().today();}
!{var month = next.orElse(YearMonth.from(today).minusMonths(1));}
@template.ui.page(title = fund.terms().label(), subtitle = fund.book().name() + " · " + fund.terms().clause(), actions = @`@template.ui.link(href = path + "/requests", label = "Record a request", needs = Permission.SERVE_CUSTOMERS, primary = true)`, content = @`
  <div class="stats">
    @template.ui.stat(label = "Balance", value = Show.money(balance))
    @template.ui.stat(label = "Granted and not yet paid", value = Show.money(requests.stream().map(FundRequest::unpaid).reduce(Money.ZERO, Money::plus)))
    @template.ui.stat(label = "Cap", value = Show.money(fund.cap(today)))
  </div>
  @template.ui.card(title = "Requests", flush = true, content = @`
    @template.ui.table(columns = "Project|From|Received|>Asked|>Granted|>Paid|Stage", rows = requests, empty = "Nobody has asked.", content = @`
      @for(var request : requests)
        <tr>
          <td><a href="/fund-requests/${request.id()}">${request.project()}</a></td>
          <td>${request.name()}</td>
          <td>${Show.date(request.receivedOn())}</td>
          <td class="number">${Show.money(request.amount())}</td>
          <td class="number">${Show.money(request.granted())}</td>
          <td class="number">${Show.money(request.paid())}</td>
          <td>@template.ui.badge(text = request.stage())</td>
        </tr>
      @endfor
    `)
  `)
  @if(Page.current().may(Permission.APPROVE) && month.atEndOfMonth().isBefore(today))
    @template.ui.card(title = "Contribution", content = @`
      @template.ui.form(action = path + "/contributions", submit = "Contribute", inline = true, content = @`
        @template.ui.field(name = "date", label = "Month ending", type = "date", value = month.atEndOfMonth())
        @template.ui.field(name = "amount", label = "Gross receipts", type = "money")
      `)
    `)
  @endif
  @if(Page.current().may(Permission.APPROVE) && next.isEmpty())
    @template.ui.card(title = "Opening balance", subtitle = "If the fund was kept in an earlier system, give its balance after the last month that was contributed there.", content = @`
      @template.ui.form(action = path + "/open", submit = "Record the balance", inline = true, tone = Tone.PLAIN, content = @`
        @template.ui.field(name = "date", label = "At the end of", type = "date", value = month.atEndOfMonth())
        @template.ui.field(name = "amount", label = "Balance", type = "money")
      `)
    `)
  @endif
  @template.ui.card(title = "Movements", flush = true, content = @`
    @template.ui.table(columns = "Date|Kind|Note|>Amount", rows = movements, empty = "No money has moved.", content = @`
      @for(var movement : movements.items())
        <tr><td>${Show.date(movement.date())}</td><td>${Words.label(movement.kind())}</td><td>${movement.note()}</td><td class="number">${Show.money(movement.amount())}</td></tr>
      @endfor
    `)
  `)
`)

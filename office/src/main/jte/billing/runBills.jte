@import org.ratebook.office.billing.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param BillRun run
@param Paged<Bill> bills
@template.ui.page(title = "Bills of " + Show.date(run.presented()), subtitle = run.cycleName(), actions = @`@template.ui.link(href = "/bill-runs/" + run.id(), label = "Back to the run")`, content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Bill|Account|Name|Due|Sent by|>New charges", rows = bills, empty = "This run has issued no bills.", content = @`
      @for(var bill : bills.items())
        <tr>
          <td>@template.billing.billLink(bill = bill)</td>
          <td><a href="${Urls.fill("/accounts/{number}", bill.account())}">${bill.account()}</a></td>
          <td>${bill.name()}</td>
          <td>${Show.date(bill.due())}</td>
          <td>${bill.emailedTo() == null ? "Mail" : bill.printed() ? "Mail and e-mail" : "E-mail"}</td>
          <td class="number">${Show.money(bill.total())}</td>
        </tr>
      @endfor
    `)
  `)
`)

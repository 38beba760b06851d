@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.collections.sql.WorklistQueries
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<WorklistQueries.ClosedDebt> debts
@param List<WorklistQueries.Batch> batches
@template.collections.queues(content = @`
  @for(var batch : batches)
    @template.ui.notice(content = @`Under ${batch.book()}, final bills next go to an agency on ${Show.date(batch.day())} (${batch.clause()}). The export "referrals" is the agency's list.`)
  @endfor
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Account|>Balance|Agency|Referred", rows = debts, empty = "No closed account is past due.", content = @`
      @for(var debt : debts.items())
        <tr>
          <td><a href="${AccountLinks.to(debt.account())}/collections/debt">${debt.account()}, ${debt.name()}</a></td>
          <td class="number">${Show.money(debt.balance())}</td>
          <td>${debt.agency()}</td>
          <td>${Show.date(debt.referredOn())}</td>
        </tr>
      @endfor
    `)
  `)
`)

@import java.util.List
@import org.ratebook.engine.plans.PlanState
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.plans.*
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param PlanState state
@param Paged<PaymentPlan> plans
@template.ui.page(title = "Payment plans", subtitle = "As of the last close of day. Make a plan from an account's Plans tab.", content = @`
  @template.ui.tabs(links = Option.of(List.of(PlanState.values()), each -> "/plans?state=" + Words.of(each), Words::label), current = "/plans?state=" + Words.of(state), label = "State")
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Account|Plan|Made|>Months|>Amount", rows = plans, empty = "No plans.", content = @`
      @for(var plan : plans.items())
        <tr>
          <td><a href="${AccountLinks.to(plan.account())}">${plan.account()}</a> ${plan.name()}</td>
          <td><a href="/plans/${plan.id()}">${plan.kind().label()} ${plan.id()}</a></td>
          <td>${Show.date(plan.signedOn())}</td>
          <td class="number">${plan.months()}</td>
          <td class="number">${Show.money(plan.amount())}</td>
        </tr>
      @endfor
    `)
  `)
`)

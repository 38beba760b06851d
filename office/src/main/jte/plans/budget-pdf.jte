@import java.time.LocalDate
@import org.ratebook.engine.Money
@import org.ratebook.engine.terms.BudgetTerms
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param BudgetTerms terms
@param Money monthly
@param LocalDate day
@param Account account
@param Letterhead office
@template.print.document(title = "Budget billing", content = @`
  @template.print.letterhead(office = office, title = "Budget billing", subtitle = "Document of understanding · " + Show.date(day))
  @template.print.addressee(account = account)
  <div class="box">Your budget amount (${terms.clause()})<div class="large">${Show.money(monthly)} a month</div></div>
  <h2>I understand that</h2>
  <ul>
    <li>Each bill asks for the budget amount, a twelfth of a year's charges. It also shows my true charges, which I still owe in full.</li>
    <li>Each ${Words.label(terms.settlesIn())} the bill settles the year. Charges beyond the budget amounts are then due, and anything I paid beyond the charges is credited to me.</li>
    <li>The budget amount is then set again from the year's charges. It may go up or down.</li>
    <li>If I do not pay the settlement by its due date, budget billing ends and what is past due goes on a payment plan of ${Words.count(terms.overageMonths(), "month")}. Service may be shut off if I do not keep that plan. Once it is paid I may join again in ${Words.label(terms.joinsIn())}.</li>
    <li>If I leave budget billing or stop service, the next bill settles it.</li>
  </ul>
  @template.plans.signatures()
`)

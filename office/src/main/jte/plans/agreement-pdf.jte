@import java.util.List
@import org.ratebook.engine.plans.PlanRules
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.plans.*
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param PaymentPlan plan
@param List<PlanRules.DatedAmount> schedule
@param List<String> consequences
@param Account account
@param Letterhead office
!{var title = plan.kind() == PlanKind.REPAYMENT ? "Repayment schedule" : "Payment agreement";}
@template.print.document(title = title + " " + plan.id(), content = @`
  @template.print.letterhead(office = office, title = title, subtitle = "No. " + plan.id() + " · " + Show.date(plan.signedOn()))
  @template.print.addressee(account = account)
  <div class="box">${plan.kind().label()} (${plan.clause()})<div class="large">${Show.money(plan.amount())} in ${Words.count(plan.months(), "monthly installment")}</div></div>
  @if(plan.kind() == PlanKind.REPAYMENT)
    <p>Earlier bills charged you too little. You have this time to pay the difference, without late charges. Your bills will ask for each installment. You may pay sooner.</p>
  @else
    <p>${plan.signedBy()} agrees to pay each installment below, and each new bill, by its due date. While that is done, no late charge is added and service is not shut off for debt. Bills will ask for each installment. The plan may be paid off sooner.</p>
  @endif
  <table class="lines">
    <tr><th>Installment</th><th>Due</th><th class="number">Amount</th></tr>
    @for(int i = 0; i < schedule.size(); i++)
      <tr><td>${i + 1}</td><td>${Show.date(schedule.get(i).on())}</td><td class="number">${Show.money(schedule.get(i).amount())}</td></tr>
    @endfor
    <tr class="total"><td colspan="2">Total</td><td class="number">${Show.money(plan.amount())}</td></tr>
  </table>
  @if(!consequences.isEmpty())
    <h2>If an installment or a new bill is not paid on time</h2>
    <ul>@for(var consequence : consequences)<li>${consequence}</li>@endfor</ul>
  @endif
  @if(plan.kind() == PlanKind.ARREARS)@template.plans.signatures()@endif
`)

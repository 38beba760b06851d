@import java.util.List
@import org.ratebook.office.plans.PlanProgress
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param List<PlanProgress> running
@template.portal.page(title = "Payment plan", subtitle = "Spread what you owe over several months, on top of your new bills.", visit = visit, tab = "Help", back = visit.to("/help"), content = @`
  @for(var plan : running)
    @template.portal.rows(title = "The plan you have", subtitle = Show.money(plan.remaining()) + " is left of " + Show.money(plan.plan().amount()), content = @`
      @for(var installment : plan.installments())
        @template.portal.row(label = Show.date(installment.due()), figure = installment.unpaid().isZero() ? "Paid" : Show.money(installment.unpaid()))
      @endfor
    `)
  @endfor
  @template.ui.notice(content = @`A plan protects you once it is agreed. If you have a shut-off notice, call us today as well.`)
  @template.ui.card(content = @`
    @template.ui.form(action = visit.to("/plan"), submit = "Ask for a plan", content = @`
      @template.ui.field(name = "monthly", label = "What you could pay each month", type = "money")
      @template.ui.field(name = "message", label = "Anything we should know", type = "textarea", required = false, help = "Tell us if anyone at home is ill, disabled or elderly. More protections may apply.")
    `)
  `)
`)

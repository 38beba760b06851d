@import java.util.List
@import org.ratebook.engine.plans.PlanState
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.plans.*
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param PlanProgress progress
@param List<String> consequences
!{var plan = progress.plan();}
!{var broken = progress.state() == PlanState.BROKEN;}
@template.accounts.frame(frame = frame, content = @`
  <div class="row row-cards">
    <div class="col-lg-6">
      @template.ui.card(title = plan.kind().label() + " " + plan.id(), subtitle = plan.clause(), actions = @`
        @template.ui.link(href = "/plans/" + plan.id() + "/agreement.pdf", label = "Print agreement")
      `, content = @`
        @template.ui.facts(content = @`
          @template.ui.fact(label = "State", content = @`@template.ui.badge(text = Words.label(progress.state()), tone = progress.tone()) since ${Show.date(progress.since())}`)
          @if(broken)@template.ui.fact(label = "Short by", value = Show.money(progress.shortBy()))@endif
          @template.ui.fact(label = "Amount", value = Show.money(plan.amount()))
          @template.ui.fact(label = "Made", value = Show.date(plan.signedOn()) + (plan.signedBy().isEmpty() ? "" : ", with " + plan.signedBy()))
        `)
        @if(!consequences.isEmpty() && (broken || progress.state() == PlanState.KEPT))
          <p class="fw-bold mt-3 mb-1">${broken ? "What follows" : "If an installment or a new bill is not paid on time"}</p>
          <ul class="mb-0">@for(var consequence : consequences)<li>${consequence}</li>@endfor</ul>
        @endif
      `)
      @if(plan.kind() != PlanKind.REPAYMENT && (broken || progress.state() == PlanState.KEPT) && Page.current().may(Permission.APPROVE))
        @template.ui.card(title = "Cancel it", subtitle = "It then neither protects the account nor counts as a default.", content = @`
          @template.ui.form(action = "/plans/" + plan.id() + "/cancel", submit = "Cancel the plan", tone = Tone.PLAIN, content = @`@template.ui.field(name = "reason", label = "Reason")`)
        `)
      @endif
    </div>
    <div class="col-lg-6">
      @template.ui.card(title = "Installments", flush = true, content = @`
        @template.ui.table(columns = "Due|>Amount|>Paid or credited", content = @`
          @for(var installment : progress.installments())
            <tr><td>${Show.date(installment.due())}</td><td class="number">${Show.money(installment.amount())}</td><td class="number">${installment.paid().isZero() ? "—" : Show.money(installment.paid())}</td></tr>
          @endfor
        `)
      `)
    </div>
  </div>
`)

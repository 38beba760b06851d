@import org.ratebook.engine.plans.PlanState
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.plans.*
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param ArrangementsView view
@param Object reference
!{var account = frame.account();}
!{var offer = view.planOffer();}
@template.accounts.frame(frame = frame, content = @`
  <div class="row row-cards">
    <div class="col-lg-7">
      @template.ui.card(title = "Payment plans", flush = true, content = @`
        @template.ui.table(columns = "Plan|Made|State|>Amount|>Left", rows = view.plans(), empty = "No plans.", content = @`
          @for(var progress : view.plans())
            <tr>
              <td><a href="/plans/${progress.plan().id()}">${progress.plan().kind().label()} ${progress.plan().id()}</a></td>
              <td class="text-nowrap">${Show.date(progress.plan().signedOn())}</td>
              <td>@template.ui.badge(text = Words.label(progress.state()), tone = progress.tone())</td>
              <td class="number">${Show.money(progress.plan().amount())}</td>
              <td class="number">${progress.state() == PlanState.KEPT ? Show.money(progress.remaining()) : "—"}</td>
            </tr>
          @endfor
        `)
      `)
      @if(!view.extensions().isEmpty())
        @template.ui.card(title = "Extensions", flush = true, content = @`
          @template.ui.table(columns = "Granted|Through|Reason|>Amount|", content = @`
            @for(var extension : view.extensions())
              <tr>
                <td class="text-nowrap">${Show.date(extension.grantedOn())}</td>
                <td class="text-nowrap">${Show.date(extension.until())}</td>
                <td>${extension.reason()}<div class="text-secondary small">${extension.grantedBy()} · ${extension.clause()}</div></td>
                <td class="number">${Show.money(extension.amount())}</td>
                <td><a href="/extensions/${extension.id()}/confirmation.pdf">Print</a></td>
              </tr>
            @endfor
          `)
        `)
      @endif
      @template.plans.budget(account = account, view = view)
    </div>
    <div class="col-lg-5">
      @if(offer != null && Page.current().may(Permission.SERVE_CUSTOMERS))
        @template.ui.card(title = "Make a payment plan", subtitle = offer.clause(), content = @`
          @if(offer.verdict().allowed())
            @template.ui.form(action = AccountLinks.to(account, "plans"), submit = "Make the plan", content = @`
              <p>It takes in the ${Show.money(offer.pastDue())} from bills already due, replaces any plan being kept, and ends any budget billing.</p>
              @template.ui.field(name = "reference", type = "hidden", value = reference)
              @if(!offer.balance().equals(offer.pastDue()))
                @template.ui.field(name = "wholeBalance", label = "Also take in the " + Show.money(offer.balance().minus(offer.pastDue())) + " not due yet", type = "checkbox", value = offer.pastDue().isZero(), required = false)
              @endif
              @template.ui.field(name = "months", label = "Monthly installments", type = "number", help = offer.mostMonths() == null ? null : "From " + offer.fewestMonths() + " to " + offer.mostMonths() + ".")
              @template.ui.field(name = "firstDue", label = "First installment due", type = "date", value = offer.firstDue())
              @template.ui.field(name = "signedBy", label = "Agreed to by", value = account.name())
            `)
          @else
            @template.plans.objections(verdict = offer.verdict())
          @endif
        `)
        @if(offer.balance().signum() > 0)
          @template.ui.card(title = "Grant an extension", subtitle = "No late charge or shut-off follows from the charges so far until it ends.", content = @`
            @template.ui.form(action = AccountLinks.to(account, "extensions"), submit = "Grant the extension", content = @`
              @template.ui.field(name = "until", label = "Last day to pay", type = "date")
              @template.ui.field(name = "reason", label = "Reason for the extension")
            `)
          `)
        @endif
      @endif
    </div>
  </div>
`)

@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param ProjectSnapshot snapshot
@param List<Advances.Deposit> deposits
@param Object reference
!{var project = snapshot.project();}
!{var quote = snapshot.quote();}
!{var events = snapshot.events();}
@template.ui.page(title = "Project " + project.id() + ": " + project.name(), subtitle = project.address() + " · " + quote.clause(), actions = @`
  @if(project.stage() == ProjectStage.QUOTED)@template.ui.link(href = project.href() + "/revise", label = "Revise", needs = Permission.SERVE_CUSTOMERS)@endif
  @template.ui.link(href = project.href() + "/quote.pdf", label = "Print the quote")
  @if(quote.qualifies())@template.ui.link(href = project.href() + "/contract.pdf", label = "Print the contract")@endif
  @template.ui.link(href = project.href() + "/statement.pdf", label = "Print a statement")
`, content = @`
  <div class="stats">
    @template.ui.stat(label = "Stage", value = Words.label(project.stage()), hint = quote.qualifies() ? null : "It fails a test")
    @template.ui.stat(label = snapshot.isSettled() ? "Final price" : "Quoted price", value = Show.money(project.total()), hint = quote.bond().isZero() ? null : "And a bond of " + Show.money(quote.bond()))
    @template.ui.stat(label = "Paid in advance", value = Show.money(events.paid()), hint = snapshot.payable().isZero() ? null : Show.money(snapshot.payable()) + " still to pay")
    @template.ui.stat(label = "Charged so far", value = Show.money(events.charged()), href = AccountLinks.to(project.account()) + "/ledger")
  </div>
  <div class="row row-cards">
    <div class="col-lg-8">
      @if(snapshot.isSettled() && !snapshot.settlement().lines().equals(quote.lines()))
        @template.ui.card(title = "Settlement", subtitle = snapshot.settlement().clause(), flush = true, content = @`
          @template.projects.lines(lines = snapshot.settlement().lines(), total = project.total(), totalLabel = "Final price")
        `)
      @endif
      @template.ui.card(title = "Quote of " + Show.date(project.quotedOn()), subtitle = quote.recurring() == null ? snapshot.basis().says() : quote.recurring().inWords() + ".", flush = true, content = @`
        @template.projects.lines(lines = quote.lines(), total = quote.total(), totalLabel = quote.bond().isZero() ? "Total" : "Total, without the bond")
      `)
      @template.projects.tests(snapshot = snapshot, quote = quote)
      @if(!quote.steps().isEmpty())
        @template.ui.card(title = "Steps and decisions", flush = true, content = @`
          @template.ui.table(columns = "Step|When|Standing", content = @`
            @for(var step : quote.steps())
              <tr>
                <td>${step.label()}<div class="small text-secondary">${step.clause()}@if(step.decidedBy() != null); decided by ${step.decidedBy()}@endif</div></td>
                <td>${step.deadline() == null ? step.timing() : "by " + Show.date(step.deadline())}</td>
                <td>
                  @if(step.doneOn() != null)@template.ui.badge(text = Show.date(step.doneOn()), tone = Tone.GOOD)
                  @elseif(step.deadline() != null && step.deadline().isBefore(Page.current().today()))@template.ui.badge(text = "Overdue", tone = Tone.BAD)
                  @elseif(step.before() != null || step.deadline() != null)@template.ui.badge(text = "To do")@endif
                </td>
              </tr>
            @endfor
          `)
        `)
      @endif
      @template.ui.card(title = "History", flush = true, content = @`
        @template.ui.table(columns = "Date|Event|>Held|>Charged", content = @`
          @for(var event : events.all())
            <tr>
              <td class="text-nowrap">${Show.date(event.date())}<div class="small text-secondary">${event.recordedBy()}</div></td>
              <td>
                @if(event.paymentId() != null)<a href="/payments/${event.paymentId()}">${Words.label(event.kind())}</a>
                @elseif(event.entryId() != null)<a href="/ledger/entries/${event.entryId()}">${Words.label(event.kind())}</a>
                @else${Words.label(event.kind())}@endif
                <div class="small text-secondary">${event.detail()}</div>
              </td>
              <td class="number">${event.held().isZero() ? "" : Show.money(event.held())}</td>
              <td class="number">${event.charged().isZero() ? "" : Show.money(event.charged())}</td>
            </tr>
          @endfor
        `)
      `)
    </div>
    <div class="col-lg-4">
      @template.projects.payment(snapshot = snapshot, deposits = deposits, reference = reference)
      @if(Page.current().may(Permission.SERVE_CUSTOMERS))
        @template.projects.next(snapshot = snapshot, reference = reference)
        @template.projects.afterwards(snapshot = snapshot, reference = reference)
      @endif
      @template.ui.card(title = "What the quote rests on", content = @`
        <dl class="mb-0">
          <dt>Customer</dt><dd><a href="${AccountLinks.to(project.account())}">${project.customer()}, account ${project.account()}</a></dd>
          @for(var fact : snapshot.facts().entrySet())<dt>${fact.getKey()}</dt><dd>${fact.getValue()}</dd>@endfor
        </dl>
      `)
    </div>
  </div>
`)

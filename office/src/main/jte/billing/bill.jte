@import org.ratebook.office.billing.BillView
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param BillView view
!{var bill = view.bill();}
!{var here = "/bills/" + bill.id();}
@template.ui.page(title = view.title() + " " + bill.id(), subtitle = view.sender().name() + " · presented " + Show.date(bill.presented()), actions = @`
  @if(!bill.cancelled())@template.ui.link(href = here + "/cancel", label = "Cancel and rebill", needs = Permission.APPROVE)@endif
  @template.ui.link(href = here + "/explanation", label = "Why this amount?")
  @template.ui.link(href = here + "/pdf", label = "PDF", primary = true)
`, content = @`
  @if(bill.cancelled())
    @template.ui.notice(tone = Tone.BAD, content = @`<strong>Cancelled on ${Show.date(bill.cancelledOn())}.</strong> ${bill.cancelReason()}`)
  @endif
  @for(var earlier : view.replaces())
    @template.ui.notice(content = @`This bill replaces <a href="/bills/${earlier}">bill ${earlier}</a>, which was cancelled.`)
  @endfor
  <div class="row row-cards">
    <div class="col-lg-6">
      <section class="card" aria-label="Amount due">
        <div class="card-body bg-primary text-white rounded-top">
          <div>Amount due</div>
          <div class="display-6 fw-bold">${Show.money(view.amountAsked())}</div>
          <div>${view.paymentInstruction()}@if(view.unpaidBefore().signum() > 0) ${Show.money(view.unpaidBefore())} is unpaid from earlier bills, and keeps its own due date.@endif</div>
        </div>
        <div class="card-body">
          @template.ui.facts(content = @`
            @template.ui.fact(label = "Account", content = @`<a href="${Urls.fill("/accounts/{number}", bill.account())}">${bill.account()}</a>`)
            @template.ui.fact(label = "Addressed to", value = bill.name() + "\n" + bill.mailingAddress())
            @template.ui.fact(label = "Sent", content = @`
              ${bill.emailedTo() == null ? "On paper" : (bill.printed() ? "On paper, and by e-mail to " : "By e-mail to ") + bill.emailedTo()}@if(bill.runId() != null), from <a href="/bill-runs/${bill.runId()}">run ${bill.runId()}</a>@endif
            `)
          `)
        </div>
      </section>
    </div>
    <div class="col-lg-6">
      @template.ui.card(flush = true, content = @`
        @template.ui.table(columns = "The account since its last bill|>Amount", content = @`@template.billing.summaryRows(sheet = view)`)
      `)
    </div>
  </div>
  @for(var note : view.notes())@template.ui.notice(content = @`<strong>${note.heading()}.</strong> ${note.text()}`)@endfor
  @for(var service : view.services())
    !{var part = service.part();}
    @template.ui.card(title = service.bookName() + (part.address().isEmpty() ? "" : " at " + part.address()), subtitle = service.period() + " · " + service.scheduleName(), flush = true, actions = @`
      @if(part.period().opening())@template.ui.badge(text = "Opening", tone = Tone.INFO)@endif
      @if(part.period().closing())@template.ui.badge(text = "Closing", tone = Tone.INFO)@endif
      @if(part.estimated())@template.ui.badge(text = "Estimated", tone = Tone.WARNING)@endif
    `, content = @`
      @if(!service.history().isEmpty() || !service.remarks().isEmpty())
        <div class="card-body">
          @for(var remark : service.remarks())@template.ui.notice(tone = Tone.WARNING, content = @`${remark}`)@endfor
          @if(!service.history().isEmpty())
            <div class="row g-4">
              <div class="col-lg-6">
                @template.ui.table(columns = "Meter|>Previous|>Present|>Multiplier|>Used", content = @`@template.billing.readRows(service = service)`)
                <p class="text-secondary mt-3 ps-3">Used ${service.comparison()} ${service.conversion()}</p>
              </div>
              <div class="col-lg-6">@template.ui.chart(chart = service.chart())</div>
            </div>
          @endif
        </div>
      @endif
      @template.ui.table(columns = "Charge|Tariff clause|>Quantity|>Price|>Amount", content = @`@template.billing.lineRows(part = part)`)
    `)
  @endfor
  @if(!view.statements().isEmpty())
    @template.ui.card(title = "What the tariff requires a bill to say", content = @`
      @for(var statement : view.statements())
        <p>@if(statement.heading() != null)<strong>${statement.heading()}.</strong> @endif${statement.text()} <span class="text-secondary">(${statement.clause()})</span></p>
      @endfor
    `)
  @endif
`)

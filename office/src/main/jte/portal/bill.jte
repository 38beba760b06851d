@import org.ratebook.office.billing.BillView
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param BillView view
!{var bill = view.bill(); var here = visit.to("/bills/" + bill.id());}
@template.portal.page(title = "Bill of " + Show.date(bill.presented()), subtitle = "As we sent it. Later payments are not shown.", visit = visit, tab = "Bills", back = visit.to("/bills"), content = @`
  <section class="card" aria-label="Amount due">
    <div class="hero">Amount due <strong>${bill.cancelled() ? "Cancelled" : Show.money(view.amountAsked())}</strong> ${view.paymentInstruction()}
      @if(!bill.cancelled() && view.unpaidBefore().signum() > 0)${Show.money(view.unpaidBefore())} is from earlier bills, and keeps its own due date.@endif</div>
    <ul class="rows">
      @template.portal.row(label = "Why is my bill this amount?", href = here + "/why")
      @template.portal.row(label = "What changed?", note = "Since last month and last year", href = here + "/changes")
      @template.portal.row(label = "Open as PDF", href = here + "/pdf")
    </ul>
  </section>
  @for(var note : view.notes())@template.ui.notice(content = @`<strong>${note.heading()}.</strong> ${note.text()}`)@endfor
  @template.portal.summary(view = view)
  @for(var service : view.services())
    !{var part = service.part();}
    @template.ui.card(title = part.address().isEmpty() ? service.bookName() : part.address(), subtitle = service.period() + " · " + service.scheduleName(), flush = true, content = @`
      @template.portal.measured(service = service)
      <ul class="rows">
        @for(var line : part.lines())
          @template.portal.row(label = line.description(), note = line.displayQuantity() + " × " + line.displayPrice(), figure = Show.money(line.amount()))
        @endfor
        @template.portal.row(label = "New charges", figure = Show.money(part.total()), total = true)
      </ul>
    `)
  @endfor
  @if(!view.statements().isEmpty())
    @template.ui.card(title = "Your rights", content = @`
      @for(var statement : view.statements())
        <p class="fine">@if(statement.heading() != null)<strong>${statement.heading()}.</strong> @endif${statement.text()} (${statement.clause()})</p>
      @endfor
    `)
  @endif
`)

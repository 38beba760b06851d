@import org.ratebook.engine.corrections.MeterCheckRules
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.corrections.MeterCheck
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param MeterCheck check
!{var path = "/meter-checks/" + check.id();}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = check.title(), subtitle = check.clause(), actions = @`
    @template.ui.link(href = path + "/letter.pdf", label = "Letter")
    @if(check.correctionId() != null)@template.ui.link(href = "/corrections/" + check.correctionId(), label = "Correction " + check.correctionId())@endif
    @if(check.correctable())
      @template.ui.link(href = "/services/" + check.serviceId() + "/corrections/new?cause=" + Words.of(check.cause()) + "&check=" + check.id(),
          label = "Correct the bills", needs = Permission.SERVE_CUSTOMERS, primary = check.correctionId() == null)
    @endif
  `, content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Result", value = check.result())
      @template.ui.fact(label = "Meter", content = @`<a href="/services/${check.serviceId()}/reads">${check.meter()}</a>`)
      @template.ui.fact(label = check.byCustomer() ? "Asked by the customer" : "Ordered by the utility", value = check.askedOn())
      @if(check.notBefore().isAfter(check.askedOn()))@template.ui.fact(label = "Notice ends", value = check.notBefore())@endif
      @if(check.doBy() != null)@template.ui.fact(label = "To do by", value = check.doBy())@endif
      @if(check.witness() != null)@template.ui.fact(label = "To be present", value = check.witness())@endif
      @template.ui.fact(label = "Fee", value = check.fee().isZero() ? "None" : Show.money(check.fee()) + ", " + Words.label(check.feeState()).toLowerCase())
      @if(check.orderId() != null)@template.ui.fact(label = "Field order", content = @`<a href="/field-orders/${check.orderId()}">Order ${check.orderId()}</a>`)@endif
      @if(check.closedOn() != null)@template.ui.fact(label = "Closed", value = check.closedOn())@endif
      @if(check.reading() != null)@template.ui.fact(label = "Reading", value = check.reading())@endif
      @if(check.note() != null)@template.ui.fact(label = "Note", value = check.note())@endif
    `)
  `)
  @if(check.finding() != null && check.finding() != MeterCheck.Finding.RIGHT)
    @template.ui.notice(tone = Tone.WARNING, content = @`
      @if(check.kind() == MeterCheckRules.Kind.TEST)Exchange the meter from <a href="/services/${check.serviceId()}">the service's page</a>, so that later bills are right.
      @else If the wrong reading was billed, cancel that bill on <a href="${AccountLinks.to(frame.account(), "bills")}">the Bills tab</a>, correct the read and bill again.@endif
    `)
  @endif
  @if(check.closedOn() == null && Page.current().may(Permission.SERVE_CUSTOMERS))
    <div class="row">
      <div class="col-lg-7">
        @template.ui.card(title = "Result", content = @`
          @template.ui.form(action = path + "/result", submit = "Record the result", content = @`
            @if(check.kind() == MeterCheckRules.Kind.TEST)
              @template.ui.field(name = "errorPercent", label = "Error", type = "number", unit = "%", help = "Above zero if the meter is fast, below if it is slow, and -100 if it has stopped.")
            @else
              @template.ui.field(name = "reading", label = "Reading", type = "number", value = check.reading())
              @template.ui.select(name = "finding", label = "The first reading was", options = Option.of(MeterCheck.Finding.class))
            @endif
            @template.ui.field(name = "date", label = "Done on", type = "date", value = Page.current().today())
            @template.ui.field(name = "note", label = "Note", required = false)
            @if(check.waivable())@template.ui.field(name = "waiver", label = "Reason to waive the fee", required = false, help = "The book says that it may be charged.")@endif
          `)
        `)
      </div>
      <div class="col-lg-5">
        @template.ui.card(title = "No longer wanted", content = @`
          @template.ui.form(action = path + "/cancel", submit = "Call it off", tone = Tone.PLAIN, content = @`@template.ui.field(name = "reason", label = "Reason")`)
        `)
      </div>
    </div>
  @endif
`)

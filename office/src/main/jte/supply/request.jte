@import org.ratebook.engine.terms.FundTerms
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.FundRequest
@param FundRequest request
@param FundTerms terms
!{var path = "/fund-requests/" + request.id();}
!{var today = Page.current().today();}
!{var onAppeal = request.stage() == FundRequest.Stage.APPEALED;}
!{var manager = Page.current().may(Permission.APPROVE);}
@template.ui.page(title = request.project(), subtitle = "Request to the " + terms.label(), actions = @`
  @template.ui.link(href = Urls.fill("/funds/{book}", request.book()), label = "The fund")
  @if(request.stage() != FundRequest.Stage.CLOSED)@template.ui.button(action = path + "/close", label = "Close the request", needs = Permission.APPROVE, confirm = "Free what is unpaid for other requests?")@endif
`, content = @`
  <div class="stats">
    @template.ui.stat(label = "Asked", value = Show.money(request.amount()))
    @template.ui.stat(label = "Available when received", value = Show.money(request.available()))
    @template.ui.stat(label = "Granted", value = Show.money(request.granted()))
    @template.ui.stat(label = "Paid", value = Show.money(request.paid()))
  </div>
  @template.ui.card(content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Stage", value = Words.label(request.stage()))
      @template.ui.fact(label = "From", value = request.name() + " (" + request.requester() + ")")
      @template.ui.fact(label = "Received", value = Show.date(request.receivedOn()))
      @template.ui.fact(label = "Time frame", value = request.timeFrame())
      @if(request.decidedOn() != null)@template.ui.fact(label = "Decision, mailed " + Show.date(request.decidedOn()), value = request.decision())@endif
      @if(request.appealedOn() != null)@template.ui.fact(label = "Appeal of " + Show.date(request.appealedOn()), value = request.appeal())@endif
      @if(request.heardOn() != null)@template.ui.fact(label = "Final ruling of " + Show.date(request.heardOn()), value = request.ruling())@endif
    `)
  `)
  @if(manager && (onAppeal || request.stage() == FundRequest.Stage.RECEIVED))
    @template.ui.card(title = "Decision of the " + (onAppeal ? terms.appealTo() : terms.decidedBy()), content = @`
      <p class="mb-1">A grant needs these findings:</p>
      <ul>@for(var finding : terms.findings())<li>${finding}</li>@endfor</ul>
      @template.ui.form(action = path + "/decide", submit = "Record the decision", content = @`
        @template.ui.field(name = "findingsMade", label = "All of these findings were made", type = "checkbox", required = false)
        @template.ui.field(name = "amount", label = "Amount granted", type = "money", help = "Zero to refuse; at most " + Show.money(request.limit()) + ".")
        @template.ui.field(name = "date", label = onAppeal ? "Decided on" : "Mailed on", type = "date", value = today)
        @template.ui.field(name = "reason", label = "Reasons", type = "textarea")
      `)
    `)
  @endif
  @if(request.decidedOn() != null && request.appealable(request.decidedOn()) && Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(title = "Appeal to the " + terms.appealTo(), subtitle = "The last day to submit one is " + Show.date(request.appealBy()) + ".", content = @`
      @template.ui.form(action = path + "/appeal", submit = "Record the appeal", tone = Tone.PLAIN, content = @`
        @template.ui.field(name = "date", label = "Submitted on", type = "date", value = today)
        @template.ui.field(name = "reason", label = "Arguments", type = "textarea")
      `)
    `)
  @endif
  @if(manager && request.unpaid().signum() > 0)
    @template.ui.card(title = "Pay out", subtitle = Show.money(request.unpaid()) + " of the grant is unpaid.", content = @`
      @template.ui.form(action = path + "/payments", submit = "Pay", inline = true, content = @`
        @template.ui.field(name = "reference", label = "Invoice or warrant")
        @template.ui.field(name = "date", label = "Paid on", type = "date", value = today)
        @template.ui.field(name = "amount", label = "Amount to pay", type = "money")
      `)
    `)
  @endif
`)

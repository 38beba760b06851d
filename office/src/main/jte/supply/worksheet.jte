@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Worksheet
@param Worksheet worksheet
@param Worksheet.Working working
@param Book book
@param String before
!{var path = "/worksheets/" + worksheet.id();}
!{var declared = book.supply().worksheets().get(worksheet.kind());}
!{var body = declared == null ? null : declared.adoptedBy();}
@template.ui.page(title = worksheet.label(), subtitle = book.name() + " · " + worksheet.clause(), actions = @`@template.ui.link(href = path + "/print", label = "Print")`, content = @`
  <div class="stats">
    @template.ui.stat(label = "From " + Show.date(worksheet.effective()), value = worksheet.value())
    @template.ui.stat(label = "The day before", value = before)
    @template.ui.stat(label = "Status", value = Words.label(worksheet.status()), tone = worksheet.tone())
  </div>
  <div class="row">
    <div class="col-lg-7">
      @if(working.heading() != null)
        @template.ui.card(title = working.heading().label(), flush = true, content = @`
          @template.ui.table(columns = "Source|>Quantity|>" + working.heading().rateLabel(), content = @`@template.supply.lineRows(working = working)`)
        `)
      @endif
      @template.ui.card(title = "Working", content = @`<ol class="mb-0">@for(var step : working.steps())<li>${step}</li>@endfor</ol>`)
    </div>
    <div class="col-lg-5">
      @template.ui.card(title = "Figures", content = @`
        @template.ui.facts(content = @`
          @for(var figure : working.figures().entrySet())@template.ui.fact(label = figure.getKey(), value = figure.getValue())@endfor
          @template.ui.fact(label = "Prepared", value = Show.date(worksheet.preparedOn()) + " by " + worksheet.preparedBy())
          @if(worksheet.decidedOn() != null)@template.ui.fact(label = "Decided", value = Show.date(worksheet.decidedOn()) + " by " + worksheet.decidedBy())@endif
          @if(worksheet.authority() != null)@template.ui.fact(label = worksheet.status() == Worksheet.Status.DISCARDED ? "Reason" : "Authority", value = worksheet.authority())@endif
        `)
      `)
      @if(worksheet.status() == Worksheet.Status.PROPOSED && Page.current().may(Permission.RUN_BILLS))
        @template.ui.card(title = "Decide", subtitle = "Bills that are already issued do not change.", content = @`
          @template.ui.form(action = path + "/adopt", submit = "Adopt the value", needs = Permission.SET_RATES, content = @`
            @template.ui.field(name = "authority", label = "Authority", required = body != null, help = body == null ? null : "The resolution of the " + body + ".")
          `)
          <div class="mt-4">
            @template.ui.form(action = path + "/discard", submit = "Set aside", tone = Tone.PLAIN, content = @`@template.ui.field(name = "reason", label = "Reason to set it aside")`)
          </div>
        `)
      @endif
    </div>
  </div>
`)

@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.corrections.*
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param CorrectionQueries.Details folder
@param ServiceDetails details
!{var correction = folder.correction();}
!{var worksheet = folder.worksheet();}
!{var path = "/corrections/" + correction.id();}
!{var draft = correction.status() == Correction.Status.DRAFT;}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Correction " + correction.id() + ": " + correction.cause().label().toLowerCase(), subtitle = details.label(), actions = @`
    @template.ui.link(href = path + "/letter.pdf", label = "Letter")
    @if(draft)
      @template.ui.button(action = path + "/rework", label = "Work it out again", needs = Permission.SERVE_CUSTOMERS)
      @template.ui.button(action = path + "/post", label = "Post the correction", needs = Permission.APPROVE, tone = Tone.INFO, content = @`@template.ui.field(name = "total", type = "hidden", value = worksheet.total())`)
    @elseif(correction.unfinished())
      @template.ui.button(action = path + "/rest", label = "Correct the rest", needs = Permission.SERVE_CUSTOMERS, tone = Tone.INFO)
    @endif
  `, content = @`
    <p>${folder.request().reason()}</p>
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Status", content = @`@template.corrections.status(correction = correction)`)
      @template.ui.fact(label = "Found", value = correction.foundOn())
      @template.ui.fact(label = "The book reaches back to", value = Show.date(worksheet.from()) + " (" + worksheet.clause() + ")")
      @if(correction.checkId() != null)@template.ui.fact(label = "Found by", content = @`<a href="/meter-checks/${correction.checkId()}">Meter test ${correction.checkId()}</a>`)@endif
      @template.ui.fact(label = "Drafted by", value = correction.draftedBy())
      @if(correction.postedOn() != null)@template.ui.fact(label = "Posted", value = Show.date(correction.postedOn()) + " by " + correction.postedBy())@endif
      @if(correction.due() != null)@template.ui.fact(label = worksheet.repayment() == null ? "Due" : "First installment", value = correction.due())@endif
      @if(worksheet.repayment() != null)
        @template.ui.fact(label = "Time to repay", content = @`${worksheet.repayment().months()} months (${worksheet.repayment().clause()})@if(correction.planId() != null), <a href="/plans/${correction.planId()}">plan ${correction.planId()}</a>@endif`)
      @endif
      @if(correction.endedOn() != null)@template.ui.fact(label = Words.label(correction.status()), value = Show.date(correction.endedOn()) + ": " + correction.endReason())@endif
    `)
  `)
  @if(!worksheet.leftOut().isEmpty())
    @template.ui.notice(tone = Tone.INFO, content = @`@for(var note : worksheet.leftOut())<div>${note}</div>@endfor`)
  @endif
  @template.ui.card(title = "Before and after", subtitle = "Each period is priced whole, at the rates then in force. One that is only partly corrected is shared by days.", flush = true, content = @`
    @template.ui.table(columns = "Period|>Use billed|>True use|>Billed|>Correct|>Days|>Difference", rows = worksheet.rows(), content = @`@template.corrections.rows(worksheet = worksheet, linked = true)`)
  `)
  @template.ui.card(title = "Working", content = @`
    @if(!worksheet.steps().isEmpty())<ul>@for(var step : worksheet.steps())<li>${step}</li>@endfor</ul>@endif
    @for(var period : worksheet.rows().stream().map(row -> row.period()).distinct().toList())
      <details>
        <summary class="py-1">Charges of ${Show.period(period.from(), period.to())}</summary>
        @template.ui.table(columns = "Charge|>Billed|>Correct", rows = period.changes(), content = @`
          @for(var change : period.changes())<tr><td>${change.charge()}</td><td class="number">${Show.money(change.before())}</td><td class="number">${Show.money(change.after())}</td></tr>@endfor
        `)
      </details>
    @endfor
  `)
  @if(draft ? Page.current().may(Permission.SERVE_CUSTOMERS) : correction.status() == Correction.Status.POSTED && Page.current().may(Permission.APPROVE))
    @template.ui.card(content = @`
      @template.ui.form(action = path + (draft ? "/discard" : "/reverse"), submit = draft ? "Discard the draft" : "Reverse the correction", tone = Tone.PLAIN, inline = true, content = @`
        @template.ui.field(name = "reason", label = "Reason")
      `)
    `)
  @endif
`)

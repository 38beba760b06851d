@import org.ratebook.office.accounts.Account
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@import org.ratebook.office.projects.*
@param ProjectSnapshot snapshot
@param ProjectDocument paper
@param Account account
@param Letterhead office
!{var project = snapshot.project();}
!{var quote = snapshot.asQuoted();}
!{var book = snapshot.context().book();}
@template.print.document(title = Words.label(paper) + " for project " + project.id(), content = @`
  @template.print.letterhead(office = office, title = Words.label(paper), subtitle = "Project " + project.id() + ", quoted " + Show.date(project.quotedOn()))
  @if(project.stage() == ProjectStage.CANCELLED)<div class="warning"><b>This project was cancelled.</b></div>@endif
  @if(!quote.qualifies())<div class="warning"><b>The project fails a test below, so this quote is not an offer.</b></div>@endif
  <table class="facts">
    <tr><th>Customer</th><td>${account.name()}, account ${account.number()}<div class="lines-kept">${account.mailingAddress()}</div></td></tr>
    <tr><th>Work</th><td>${project.name()} at ${project.address()}</td></tr>
    <tr><th>Under</th><td>${book.name()}, ${quote.clause()}</td></tr>
  </table>
  @if(paper == ProjectDocument.STATEMENT)
    @if(snapshot.isSettled())
      <h2>Final price</h2>
      @template.projects.printedLines(lines = snapshot.settlement().lines(), total = project.total(), totalLabel = "Final price (quoted at " + Show.money(quote.total()) + ")")
    @endif
    <h2>Payments and charges</h2>
    <table class="lines">
      <thead><tr><th>Date</th><th>Event</th><th class="number">Held for you</th><th class="number">Charged</th></tr></thead>
      @for(var event : snapshot.events().all())
        @if(!event.held().isZero() || !event.charged().isZero())
          <tr>
            <td style="white-space: nowrap">${Show.date(event.date())}</td>
            <td>${Words.label(event.kind())}<div class="small muted">${event.detail()}</div></td>
            <td class="number">${event.held().isZero() ? "" : Show.money(event.held())}</td>
            <td class="number">${event.charged().isZero() ? "" : Show.money(event.charged())}</td>
          </tr>
        @endif
      @endfor
      <tr class="total"><td colspan="2">In all</td><td class="number">${Show.money(snapshot.events().held())}</td><td class="number">${Show.money(snapshot.events().charged())}</td></tr>
    </table>
    <p>You have paid ${Show.money(snapshot.events().paid())} in advance. Charges that it did not cover, and anything left over, are on account ${account.number()}.</p>
  @else
    @if(paper == ProjectDocument.CONTRACT)
      <h2>Agreement</h2>
      <p>${book.utility()} and ${account.name()} agree to the work named above, at the price and on the terms below, under the tariff as adopted.</p>
    @endif
    <h2>Price</h2>
    @template.projects.printedLines(lines = quote.lines(), total = quote.total(), totalLabel = quote.bond().isZero() ? "Total" : "Total, without the bond")
    <div class="box">
      To pay before work starts<div class="large">${Show.money(quote.beforeWork())}</div>
      @if(!quote.beforeContract().isZero())<div>Of this, ${Show.money(quote.beforeContract())} is paid with the application, and is not returned.</div>@endif
      @if(quote.recurring() != null)<div>${quote.recurring().inWords()} (${quote.recurring().clause()}).</div>@endif
    </div>
    @if(!snapshot.facts().isEmpty())
      <h2>What it rests on</h2>
      <table class="facts">@for(var fact : snapshot.facts().entrySet())<tr><th style="width: 60%">${fact.getKey()}</th><td>${fact.getValue()}</td></tr>@endfor</table>
    @endif
    @if(paper == ProjectDocument.QUOTE && !quote.tests().isEmpty())
      <h2>Tests</h2>
      <table class="lines">
        @for(var test : quote.tests())<tr><td>${test.says()}</td><td class="muted">${test.clause()}</td><td class="number">@if(test.met())Met @else<b>Failed</b>@endif</td></tr>@endfor
      </table>
    @endif
    @if(!quote.steps().isEmpty())
      <h2>Steps</h2>
      <ul>@for(var step : quote.steps())<li>${step.label()}: ${step.timing()} <span class="muted">(${step.clause()})</span></li>@endfor</ul>
    @endif
    <div class="together">
      <h2>Terms</h2>
      <ol>@for(var term : quote.terms())<li>${term.text()} <span class="muted">(${term.clause()})</span></li>@endfor</ol>
      @if(paper == ProjectDocument.CONTRACT)
        <table>
          <tr>
            <td style="width: 47%"><div class="signature">For ${account.name()}, and date</div></td>
            <td style="width: 6%"></td>
            <td><div class="signature">For ${book.utility()}, and date</div></td>
          </tr>
        </table>
      @endif
    </div>
  @endif
`)

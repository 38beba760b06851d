@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Worksheet
@param Letterhead office
@param Worksheet worksheet
@param Worksheet.Working working
@param Book book
@template.print.document(title = "Worksheet " + worksheet.id(), content = @`
  @template.print.letterhead(office = office, title = "Worksheet", subtitle = "No. " + worksheet.id())
  <h2>${worksheet.label()}</h2>
  <p class="muted">${book.name()} · ${worksheet.clause()}</p>
  <div class="box">${Words.label(worksheet.status())}, to take effect ${Show.date(worksheet.effective())}<div class="large">${worksheet.value()}</div></div>
  @if(working.heading() != null)
    <h2>${working.heading().label()}</h2>
    <table class="lines">
      <thead><tr><th>Source</th><th class="number">Quantity</th><th class="number">${working.heading().rateLabel()}</th></tr></thead>
      @template.supply.lineRows(working = working)
    </table>
  @endif
  @if(!working.figures().isEmpty())
    <h2>Figures</h2>
    <table class="lines">
      @for(var figure : working.figures().entrySet())<tr><td>${figure.getKey()}</td><td class="number">${figure.getValue()}</td></tr>@endfor
    </table>
  @endif
  <h2>Working</h2>
  <ol>@for(var step : working.steps())<li>${step}</li>@endfor</ol>
  <p>Prepared ${Show.date(worksheet.preparedOn())} by ${worksheet.preparedBy()}.</p>
  @if(worksheet.decidedOn() == null)
    <div class="signature">Adopted by, and date</div>
  @else
    <p>Decided ${Show.date(worksheet.decidedOn())} by ${worksheet.decidedBy()}. ${worksheet.authority()}</p>
  @endif
`)

@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Worksheet
@param Worksheet.Working working
@for(var line : working.lines())
  <tr><td>${line.source()}</td><td class="number">${Show.number(line.quantity())}</td><td class="number">${line.rate().toPlainString()}</td></tr>
@endfor

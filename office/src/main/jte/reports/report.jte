@import java.util.stream.Collectors
@import org.ratebook.engine.Money
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.reports.*
@param Report report
@param ReportPage result
!{var address = "/reports/" + report.name();}
!{var dates = result.dates();}
!{var period = report.span() == Report.Span.PERIOD;}
!{var headings = report.columns().stream().map(column -> (column.isFigure() ? ">" : "") + column.label()).collect(Collectors.joining("|"));}
@template.ui.page(title = report.title(), subtitle = report.description(), actions = @`
  @template.ui.link(href = address + "/csv?from=" + dates.from() + "&to=" + dates.to(), label = "Download CSV")
`, content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = address, method = "get", submit = "Show", inline = true, content = @`
      @if(period)@template.ui.field(name = "from", label = "From", type = "date", value = dates.from())@endif
      @template.ui.field(name = "to", label = period ? "Through" : "At the end of", type = "date", value = dates.to())
    `)
  `)
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = headings, rows = result.rows(), empty = "There is nothing to report.", hint = "Try other dates.", footer = @`
      <tr class="fw-bold">
        <th scope="row">${result.rows().more() || result.rows().page() > 1 ? "Total of all pages" : "Total"}</th>
        @for(var column : report.columns().subList(1, report.columns().size()))
          <td class="number">${Show.money(result.totals().get(column.name()))}</td>
        @endfor
      </tr>
    `, content = @`
      @for(var row : result.rows().items())
        <tr>
          @for(var column : report.columns())
            !{var cell = row.get(column.name());}
            <td class="${column.isFigure() ? "number" : column.type() == ReportColumn.Type.TEXT ? null : "text-nowrap"}">
              @if(cell != null && column.link() != null)
                <a href="${Urls.fill(column.link(), cell)}">${Show.text(cell)}</a>
              @elseif(cell != null && column.type() == ReportColumn.Type.WORD)
                ${Words.label(cell.toString())}
              @elseif(!Money.ZERO.equals(cell))
                ${Show.text(cell)}
              @endif
            </td>
          @endfor
        </tr>
      @endfor
    `)
  `)
`)

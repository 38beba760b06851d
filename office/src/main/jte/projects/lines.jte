@import java.util.List
@import org.ratebook.engine.Money
@import org.ratebook.engine.quoting.Quote
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param List<Quote.Line> lines
@param Money total
@param String totalLabel
@template.ui.table(columns = "Item|Paid|>Amount", rows = lines, empty = "There is nothing to pay.",
    footer = @`<tr><td colspan="2">${totalLabel}</td><td class="number">${Show.money(total)}</td></tr>`, content = @`
  @for(var line : lines)
    <tr>
      <td>
        ${line.label()}
        @if(line.steps().size() > 2)
          <details class="small text-secondary">
            <summary>${line.clause()}</summary>
            <ol class="mb-0 ps-3">@for(var step : line.steps())<li>${step}</li>@endfor</ol>
          </details>
        @else
          <div class="small text-secondary">${line.clause()}</div>
        @endif
      </td>
      <td>
        @if(line.amount().signum() > 0)
          ${Words.label(line.paid())}
          @if(line.refundable())<div class="small text-secondary">May be refunded</div>@endif
        @endif
      </td>
      <td class="number">${Show.money(line.amount())}</td>
    </tr>
  @endfor
`)

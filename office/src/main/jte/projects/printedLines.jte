@import java.util.List
@import org.ratebook.engine.Money
@import org.ratebook.engine.quoting.Quote
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.Show
@param List<Quote.Line> lines
@param Money total
@param String totalLabel
<table class="lines">
  <thead><tr><th>Item</th><th>Clause</th><th>Paid</th><th class="number">Amount</th></tr></thead>
  @for(var line : lines)
    <tr>
      <td>${line.label()}</td>
      <td class="muted">${line.clause()}</td>
      <td>@if(line.amount().signum() > 0)${Words.label(line.paid())}${line.refundable() ? ", may be refunded" : ""}@endif</td>
      <td class="number">${Show.money(line.amount())}</td>
    </tr>
  @endfor
  <tr class="total"><td colspan="3">${totalLabel}</td><td class="number">${Show.money(total)}</td></tr>
</table>

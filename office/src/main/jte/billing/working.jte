@import org.ratebook.office.billing.BillExplanation
@import org.ratebook.office.platform.web.*
@param BillExplanation explanation
@template.ui.table(columns = "Charge|How it is worked out|>Amount", rows = explanation.lines(), empty = "Nothing was charged.",
    footer = @`<tr><td colspan="2">New charges as issued</td><td class="number">${Show.money(explanation.part().total())}</td></tr>`, content = @`
  @for(var each : explanation.lines())
    <tr>
      <td class="align-top w-25">${each.line().description()}<div class="small text-secondary">${each.line().clause()}</div></td>
      <td><ol class="mb-0 ps-3">@for(var step : each.steps())<li>${step}</li>@endfor</ol></td>
      <td class="number align-top">${Show.money(each.line().amount())}</td>
    </tr>
  @endfor
`)

@import java.util.List
@import org.ratebook.office.ledger.OpenItem
@import org.ratebook.office.platform.web.*
@param List<OpenItem> unpaid
@template.ui.card(title = "Unpaid charges", subtitle = "Payments go to the oldest first.", flush = true, content = @`
  @template.ui.table(columns = "Date|Charge|Due|>Amount|>Unpaid", rows = unpaid, empty = "Nothing is owed.", content = @`
    @for(var item : unpaid)
      <tr>
        <td class="text-nowrap">${Show.date(item.date())}</td>
        <td><a href="/ledger/entries/${item.entryId()}">${item.description()}</a></td>
        <td>
          <span class="text-nowrap">${item.due() == null ? "With the next bill" : Show.date(item.due())}</span>
          @if(item.pastDueOn(Page.current().today()))@template.ui.badge(text = "Past due", tone = Tone.BAD)@endif
        </td>
        <td class="number">${Show.money(item.amount())}</td>
        <td class="number">${Show.money(item.unpaid())}</td>
      </tr>
    @endfor
  `)
`)

@import java.util.List
@import org.ratebook.engine.account.OpenItem
@import org.ratebook.office.platform.Words
@import org.ratebook.office.ledger.UnpaidCharge
@import org.ratebook.office.platform.web.*
@param List<UnpaidCharge> unpaid
@template.ui.card(title = "Unpaid charges", subtitle = "In the order in which a payment pays them.", flush = true, content = @`
  @template.ui.table(columns = "Date|Charge|Due|>Amount|>Unpaid", rows = unpaid, empty = "Nothing is owed.", content = @`
    @for(var item : unpaid)
      <tr>
        <td class="text-nowrap">${Show.date(item.date())}</td>
        <td><a href="/ledger/entries/${item.entryId()}">${item.description()}</a></td>
        <td>
          <span class="text-nowrap">${item.due() != null ? Show.date(item.due()) : item.terms() == OpenItem.Terms.PUT_OFF ? "With a later budget bill" : "With the next bill"}</span>
          @if(item.due() != null && item.terms() != OpenItem.Terms.AS_BILLED)@template.ui.badge(text = Words.label(item.terms()), tone = Tone.INFO)@endif
          @if(item.pastDueOn(Page.current().today()))@template.ui.badge(text = "Past due", tone = Tone.BAD)@endif
        </td>
        <td class="number">${Show.money(item.amount())}</td>
        <td class="number">${Show.money(item.unpaid())}</td>
      </tr>
    @endfor
  `)
`)

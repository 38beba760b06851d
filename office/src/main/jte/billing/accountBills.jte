@import java.util.List
@import java.util.Map
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.billing.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param Paged<Bill> bills
@param Map<Long, List<BillPart>> parts
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Bills", flush = true, actions = @`
    @template.ui.button(action = Urls.fill("/accounts/{number}/bills", frame.account().number()), label = "Bill now", needs = Permission.RUN_BILLS,
        confirm = "Issue bills today for this account's unbilled periods?")
  `, content = @`
    @template.ui.table(columns = "Bill|Bill date|Due|Period|>Used|>New charges|", rows = bills, empty = "No bills yet.", hint = "The first comes with the cycle's next run, once the meter is read.", content = @`
      @for(var bill : bills.items())
        <tr>
          <td>@template.billing.billLink(bill = bill)</td>
          <td>${Show.date(bill.presented())}</td>
          <td>${Show.date(bill.due())}</td>
          <td>
            @for(var part : parts.get(bill.id()))
              <div>
                ${Show.period(part.period().from(), part.period().to())}
                @if(part.estimated())@template.ui.badge(text = "Estimated", tone = Tone.WARNING)@endif
                @if(part.period().closing())@template.ui.badge(text = "Closing")@elseif(part.period().opening())@template.ui.badge(text = "Opening")@endif
              </div>
            @endfor
          </td>
          <td class="number">@for(var part : parts.get(bill.id()))<div>${part.unit().isEmpty() ? "Unmetered" : Show.number(part.quantity()) + " " + part.unit()}</div>@endfor</td>
          <td class="number">${Show.money(bill.total())}</td>
          <td class="number"><a href="/bills/${bill.id()}/pdf" aria-label="Bill ${bill.id()} as PDF">PDF</a></td>
        </tr>
      @endfor
    `)
  `)
`)

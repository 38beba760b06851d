@import java.util.List
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.ledger.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<UnpaidCharge> unpaid
@param Paged<LedgerEntries.RunningEntry> entries
@template.accounts.frame(frame = frame, content = @`
  @if(!unpaid.isEmpty() && entries.page() == 1)@template.ledger.unpaid(unpaid = unpaid)@endif
  @template.ui.card(title = "Ledger", flush = true, actions = @`
    @template.ui.link(href = AccountLinks.to(frame.account(), "adjust"), label = "Make an adjustment", needs = Permission.APPROVE)
  `, content = @`
    @template.ui.table(columns = "Date|Entry|Clause|>Charge|>Credit|>Balance", rows = entries, empty = "Nothing has been charged or paid yet.", content = @`
      @for(var row : entries.items())
        !{var entry = row.entry();}
        <tr>
          <td class="text-nowrap">${Show.date(entry.date())}</td>
          <td>
            <a href="/ledger/entries/${entry.id()}">${entry.description()}</a>
            @if(entry.reversedBy() != null)@template.ui.badge(text = "Reversed", tone = Tone.WARNING)@endif
          </td>
          <td class="text-secondary">${entry.clause()}</td>
          <td class="number">@if(entry.amount().signum() > 0)${Show.money(entry.amount())}@endif</td>
          <td class="number">@if(entry.amount().signum() < 0)${Show.money(entry.amount().negated())}@endif</td>
          <td class="number">${Show.money(row.balance())}</td>
        </tr>
      @endfor
    `)
  `)
`)

@import java.util.List
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.ledger.*
@import org.ratebook.office.ledger.sql.PaymentApplicationStore
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param LedgerEntry entry
@param List<LedgerEntries.EntryLine> lines
@param List<PaymentApplicationStore.Applied> applied
@param boolean reversible
@param Account account = null
@template.ui.page(title = "Ledger entry " + entry.id(), subtitle = entry.description(), actions = @`
  @if(entry.kind() == EntryKind.PAYMENT)@template.ui.link(href = "/ledger/entries/" + entry.id() + "/payment", label = "Open the payment")@endif
`, content = @`
  @template.ui.card(content = @`
    @template.ui.facts(content = @`
      @if(account != null)
        @template.ui.fact(label = "Account", content = @`<a href="${AccountLinks.to(account, "ledger")}">${account.number()}, ${account.name()}</a>`)
      @endif
      @template.ui.fact(label = "Kind", value = entry.kind())
      @template.ui.fact(label = "Date", value = entry.date())
      @if(entry.due() != null)@template.ui.fact(label = "Due", value = entry.due())@endif
      @template.ui.fact(label = "Clause", value = entry.clause())
      @if(entry.reverses() != null)
        @template.ui.fact(label = "Reverses", content = @`<a href="/ledger/entries/${entry.reverses()}">Entry ${entry.reverses()}</a>`)
      @endif
      @if(entry.reversedBy() != null)
        @template.ui.fact(label = "Reversed by", content = @`<a href="/ledger/entries/${entry.reversedBy()}">Entry ${entry.reversedBy()}</a>`)
      @endif
    `)
  `)
  @template.ui.card(title = "Debits and credits", flush = true, content = @`
    @template.ui.table(columns = "Code|Title|General-ledger account|>Debit|>Credit", rows = lines, empty = "This entry moved no money.", content = @`
      @for(var line : lines)
        <tr>
          <td>${line.code()}</td>
          <td>${line.title()}</td>
          <td class="text-secondary">${line.glAccount()}</td>
          <td class="number">@if(!line.debit().isZero())${Show.money(line.debit())}@endif</td>
          <td class="number">@if(!line.credit().isZero())${Show.money(line.credit())}@endif</td>
        </tr>
      @endfor
    `)
  `)
  @if(!applied.isEmpty())
    @template.ui.card(title = entry.amount().signum() < 0 ? "Applied to" : "Paid by", flush = true, content = @`
      @template.ui.table(columns = "Date|Entry|>Amount", rows = applied, content = @`
        @for(var other : applied)
          <tr>
            <td class="text-nowrap">${Show.date(other.date())}</td>
            <td><a href="/ledger/entries/${other.entryId()}">${other.description()}</a></td>
            <td class="number">${Show.money(other.amount())}</td>
          </tr>
        @endfor
      `)
    `)
  @endif
  @if(reversible && Page.current().may(Permission.APPROVE))
    @template.ui.card(title = "Reverse this entry", subtitle = "The entry stays, and an opposite one is added.", content = @`
      @template.ui.form(action = "/ledger/entries/" + entry.id() + "/reverse", submit = "Reverse entry", tone = Tone.BAD, content = @`
        @template.ui.field(name = "reason", label = "Reason", help = "The customer sees this on the next bill.")
        @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today())
      `)
    `)
  @endif
`)

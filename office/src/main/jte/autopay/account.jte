@import java.util.List
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.autopay.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<Authorization> authorizations
@param List<DueDebit> coming
@param Paged<Debit> debits
!{var current = authorizations.stream().filter(given -> given.endedOn() == null).findFirst().orElse(null);}
!{var ended = authorizations.stream().filter(given -> given.endedOn() != null).toList();}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Authorization", actions = @`
    @template.ui.link(href = AccountLinks.to(frame.account(), "bank-debit/new"), label = current == null ? "Record an authorization" : "Change bank account", needs = Permission.SERVE_CUSTOMERS)
  `, content = @`
    @if(current == null)
      @template.ui.empty(title = "This account does not pay by autopay.")
    @else
      @template.ui.facts(content = @`
        @template.ui.fact(label = "Bank account", value = current.masked())
        @template.ui.fact(label = "In the name of", value = current.holder())
        @template.ui.fact(label = "Debited as", value = current.entryClass().name())
        @template.ui.fact(label = "Largest debit", value = current.most() == null ? "No limit" : Show.money(current.most()))
        @template.ui.fact(label = "Given on", value = current.givenOn())
        @template.ui.fact(label = "Evidence", value = current.evidence())
        @template.ui.fact(label = "Recorded by", value = current.recordedBy() + ", " + Show.time(current.recordedAt()))
      `)
      <p class="mt-3">${current.wording()}</p>
      @template.ui.form(action = AccountLinks.to(frame.account(), "bank-debit/end"), submit = "End autopay", inline = true, needs = Permission.SERVE_CUSTOMERS, tone = Tone.PLAIN, content = @`
        @template.ui.field(name = "reason", label = "Reason for ending")
      `)
    @endif
  `)
  @if(!coming.isEmpty())
    @template.ui.card(title = "To be debited", flush = true, content = @`@template.autopay.dueRows(rows = coming, bills = coming)`)
  @endif
  @template.ui.card(title = "Debits", flush = true, content = @`@template.autopay.debitRows(debits = debits)`)
  @if(!ended.isEmpty())
    @template.ui.card(title = "Earlier authorizations", flush = true, content = @`
      @template.ui.table(columns = "Bank account|In the name of|Given|Evidence|Ended|Why", rows = ended, empty = "", content = @`
        @for(var given : ended)
          <tr>
            <td>${given.masked()}</td>
            <td>${given.holder()}</td>
            <td class="text-nowrap">${Show.date(given.givenOn())}</td>
            <td>${given.evidence()}</td>
            <td class="text-nowrap">${Show.date(given.endedOn())}</td>
            <td>${given.endReason()}</td>
          </tr>
        @endfor
      `)
    `)
  @endif
`)

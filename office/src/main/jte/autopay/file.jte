@import org.ratebook.office.autopay.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.changes.Change
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param WrittenDebitFile file
@param Paged<Debit> debits
@param Paged<Change> changes
!{var address = "/bank-debit/files/" + file.id();}
@template.ui.page(title = "Debit file " + file.id(), subtitle = "Written on " + Show.date(file.writtenOn()) + " by " + file.writtenBy(), actions = @`
  @if(file.withdrawnOn() == null)@template.ui.link(href = address + "/nacha", label = "Download for the bank", needs = Permission.RUN_BILLS)@endif
`, content = @`
  @if(file.withdrawnOn() != null)
    @template.ui.notice(tone = Tone.WARNING, content = @`Withdrawn on ${Show.date(file.withdrawnOn())}. Do not send this file to the bank.`)
  @endif
  <div class="stats">
    @template.ui.stat(label = "Effective", value = Show.date(file.effective()))
    @template.ui.stat(label = "Debits", value = Show.number(file.debits()))
    @template.ui.stat(label = "Total", value = Show.money(file.total()))
  </div>
  @template.ui.card(title = "Debits", flush = true, content = @`@template.autopay.debitRows(debits = debits)`)
  @if(file.withdrawnOn() == null && Page.current().may(Permission.APPROVE))
    @template.ui.card(title = "Withdraw", subtitle = "Only for a file that the bank never took. Its bills go into the next file.", content = @`
      @template.ui.form(action = address + "/withdraw", submit = "Withdraw the file", inline = true, tone = Tone.BAD, confirm = "If the bank did take this file, its customers will be debited twice. Withdraw it?", content = @`
        @template.ui.field(name = "reason", label = "Reason")
      `)
    `)
  @endif
  @template.ui.card(title = "History", flush = true, content = @`@template.ui.changes(changes = changes)`)
`)

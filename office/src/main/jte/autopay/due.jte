@import java.time.LocalDate
@import org.ratebook.office.autopay.DueDebit
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param LocalDate effective
@param Paged<DueDebit> bills
@param boolean setUp
@template.autopay.frame(content = @`
  @if(!setUp)@template.autopay.notSetUp()@endif
  @template.ui.card(title = "To debit on " + Show.date(effective), subtitle = "Bills that fall due by then, or before the banking day after.", flush = true, actions = @`
    @template.ui.form(action = "/bank-debit", method = "get", submit = "Show", inline = true, tone = Tone.PLAIN, content = @`
      @template.ui.field(name = "effective", label = "Banking day", type = "date", value = effective)
    `)
  `, content = @`@template.autopay.dueRows(rows = bills, bills = bills.items())`)
  @if(setUp && !bills.items().isEmpty())
    @template.ui.form(action = "/bank-debit/files", submit = "Write the debit file", needs = Permission.RUN_BILLS, confirm = "Post these payments and write the file for the bank?", content = @`
      <input type="hidden" name="effective" value="${effective.toString()}">
    `)
  @endif
`)

@import org.ratebook.office.autopay.WrittenDebitFile
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<WrittenDebitFile> files
@template.autopay.frame(content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "File|Written|By|Effective|>Debits|>Total", rows = files, empty = "No debit file has been written.", content = @`
      @for(var file : files.items())
        <tr>
          <td>
            <a href="/bank-debit/files/${file.id()}">File ${file.id()}</a>
            @if(file.withdrawnOn() != null)@template.ui.badge(text = "Withdrawn", tone = Tone.WARNING)@endif
          </td>
          <td class="text-nowrap">${Show.date(file.writtenOn())}</td>
          <td>${file.writtenBy()}</td>
          <td class="text-nowrap">${Show.date(file.effective())}</td>
          <td class="number">${Show.number(file.debits())}</td>
          <td class="number">${Show.money(file.total())}</td>
        </tr>
      @endfor
    `)
  `)
`)

@import org.ratebook.office.ledger.LedgerEntries
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param Paged<LedgerEntries.RunningEntry> entries
@template.portal.page(title = "Payments and charges", subtitle = entries.items().isEmpty() ? "There are none yet." : "Newest first. A minus lowers what you owe.", visit = visit, tab = "Bills", back = visit.to(""), content = @`
  @if(!entries.items().isEmpty())
    @template.portal.rows(content = @`
      @for(var running : entries.items())
        !{var entry = running.entry();}
        @template.portal.row(label = entry.description(), figure = Show.money(entry.amount()),
            note = Show.date(entry.date()) + " · Balance " + Show.money(running.balance()) + (entry.clause() == null ? "" : " · " + entry.clause()))
      @endfor
    `)
  @endif
  @template.portal.older(paged = entries)
`)

@import java.util.List
@import org.ratebook.office.disputes.DisputeQueries
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param List<DisputeQueries.Charge> charges
@template.portal.page(title = "Which bill seems wrong?", subtitle = charges.isEmpty() ? "You have had no bill yet." : null, visit = visit, tab = "Help", back = visit.to("/help"), content = @`
  @if(!charges.isEmpty())
    @template.portal.rows(content = @`
      @for(var charge : charges)
        @template.portal.row(label = Show.date(charge.date()), note = charge.description(), figure = Show.money(charge.amount()), href = visit.to("/charges/" + charge.entryId() + "/dispute"))
      @endfor
    `)
  @endif
`)

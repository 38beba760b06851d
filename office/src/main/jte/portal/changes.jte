@import java.util.List
@import org.ratebook.office.billing.BillView
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.*
@import org.ratebook.office.portal.rules.BillComparison
@import org.ratebook.office.studio.ComparisonFigures
@param CustomerVisit visit
@param BillView view
@param List<List<BillComparison>> comparisons
@template.portal.page(title = "What changed?", subtitle = "The new charges on your bill of " + Show.date(view.bill().presented()) + ", beside earlier ones.", visit = visit, tab = "Bills", back = visit.to("/bills/" + view.bill().id()), content = @`
  @for(int index = 0; index < comparisons.size(); index++)
    !{var service = view.services().get(index);}
    @if(comparisons.size() > 1)<h2>${service.bookName()}, ${service.part().address()}</h2>@endif
    @for(var comparison : comparisons.get(index))
      !{var before = comparison.before();}
      @template.portal.rows(title = comparison.headline(), subtitle = Show.money(comparison.now().total()) + " now; " + Show.money(before.total()) + " for " + Show.period(before.period().from(), before.period().to()), content = @`
        @for(var reason : comparison.reasons(service.unit()))
          @template.portal.row(label = reason.heading(), note = reason.text(), figure = ComparisonFigures.change(reason.amount()))
        @endfor
        @template.portal.row(label = "Difference", figure = ComparisonFigures.change(comparison.difference()), total = true)
      `)
    @else
      @template.ui.card(content = @`<p>This is the first bill here, so there is nothing to compare it with yet.</p>`)
    @endfor
    @if(comparisons.get(index).size() == 1)<p class="fine">We have no bill from a year before to compare with.</p>@endif
  @endfor
`)

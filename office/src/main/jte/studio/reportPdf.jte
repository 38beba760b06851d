@import java.util.List
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@import org.ratebook.office.studio.*
@param Letterhead office
@param RateDraft draft
@param RateStudy study
@param boolean names
!{var comparison = study.comparison();}
@template.print.document(title = "Rate study: " + draft.name(), head = @`
  <style>
    .table-active th, .table-active td { font-weight: bold; background: #eef3f8; }
    .table-active { page-break-after: avoid; }
    .headline td { width: 33%; }
    .bars td { padding: 1.5pt 4pt; font-size: 8.5pt; vertical-align: middle; }
    .bar { height: 9pt; background: #1f63a8; }
  </style>
`, content = @`
  @template.print.letterhead(office = office, title = "Rate study", subtitle = draft.adopted() ? "Adopted by resolution " + draft.resolution() + ", effective " + Show.date(draft.effective()) : "Proposed, not yet adopted")
  <h1>${draft.name()}</h1>
  <p class="muted">${study.bookName()}, ${study.utility()}</p>
  <div class="box">
    <table class="headline">
      <tr class="muted"><td>Revenue at present prices</td><td>Revenue at proposed prices</td><td>Change</td></tr>
      <tr class="large"><td>${Show.money(comparison.revenue().before())}</td><td>${Show.money(comparison.revenue().after())}</td><td>${ComparisonFigures.percent(comparison.revenue().percent())}</td></tr>
    </table>
  </div>
  <p><strong>${ComparisonFigures.summary(comparison)}</strong></p>
  @template.studio.method(study = study)
  @for(var warning : comparison.warnings())<div class="warning">${warning}</div>@endfor

  <h2>Revenue by class</h2>
  <table class="lines">
    @template.studio.printedHead(first = "Class")
    <tbody>
      @template.studio.sumRows(sums = comparison.classes())
      @template.studio.sumRows(sums = List.of(comparison.total()), kind = "total")
      @template.studio.sumRows(sums = List.of(comparison.revenue()))
    </tbody>
  </table>

  @for(var chart : ComparisonFigures.spreads(comparison))
    <div class="together">
      <h2>${chart.title()}</h2>
      <table class="bars">
        @for(int index = 0; index < chart.labels().size(); index++)
          <tr>
            <td class="number" style="width: 20%">${chart.labels().get(index)}</td>
            <td><div class="bar" style="width: ${ComparisonFigures.bar(chart, index)}%"></div></td>
            <td class="number" style="width: 14%">${Words.count(chart.series().get(0).values().get(index).longValue(), "bill")}</td>
          </tr>
        @endfor
      </table>
    </div>
  @endfor

  <h2>Revenue by class and charge</h2>
  <table class="lines">
    @template.studio.printedHead(first = "Class and charge")
    <tbody>
      @for(var each : comparison.classes())
        @template.studio.sumRows(sums = List.of(each), kind = "table-active")
        @template.studio.sumRows(sums = comparison.chargesByClass().get(each.name()))
      @endfor
    </tbody>
  </table>

  <div class="together">
    <h2>Revenue by schedule</h2>
    <table class="lines">
      @template.studio.printedHead(first = "Schedule")
      <tbody>@template.studio.sumRows(sums = comparison.schedules())</tbody>
    </table>
  </div>

  @for(int measure = 0; measure < 2; measure++)
    !{var impacts = measure == 0 ? comparison.mostByAmount() : comparison.mostByPercent();}
    @if(!impacts.isEmpty())
      <div class="together">
        <h2>Most affected customers, in ${measure == 0 ? "dollars" : "percent"}</h2>
        <p class="small muted">${names ? "Confidential: this names customers and their bills." : "Names are withheld, since a customer's bills are not public."}</p>
        <table class="lines">
          @template.studio.printedHead(first = names ? "Account" : "Rank", withClass = true)
          <tbody>@template.studio.impactRows(impacts = impacts, names = names, links = false)</tbody>
        </table>
      </div>
    @endif
  @endfor

  @if(!study.changes().isEmpty())
    <h2 class="new-page">Prices that change</h2>
    <table class="lines">
      <thead><tr><th>Charge</th><th>Per</th><th>Clause</th><th class="number">Present</th><th class="number">Proposed</th><th class="number">Change</th></tr></thead>
      <tbody>@template.studio.changeRows(changes = study.changes())</tbody>
    </table>
  @endif
`)

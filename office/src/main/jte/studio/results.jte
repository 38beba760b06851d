@import java.util.List
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.*
@param RateStudy study
!{var comparison = study.comparison();}
!{var figures = "|>Bills|>Present|>Proposed|>Change|>Percent";}
@for(var warning : comparison.warnings())@template.ui.notice(tone = Tone.WARNING, content = @`${warning}`)@endfor
<div class="stats">
  @template.ui.stat(label = "Revenue at present prices", value = comparison.revenue().before())
  @template.ui.stat(label = "Revenue at proposed prices", value = comparison.revenue().after())
  @template.ui.stat(label = "Change in revenue", value = ComparisonFigures.change(comparison.revenue().change()), hint = ComparisonFigures.percent(comparison.revenue().percent()))
  @template.ui.stat(label = "Bills that rise", value = comparison.higher(), hint = "of " + Show.number(comparison.bills()))
</div>
@template.ui.card(title = "Summary", content = @`<p><strong>${ComparisonFigures.summary(comparison)}</strong></p>@template.studio.method(study = study)`)
<div class="row row-cards">
  @for(var chart : ComparisonFigures.spreads(comparison))
    <div class="col-lg-6">@template.ui.card(title = chart.title(), subtitle = "Number of bills", content = @`@template.ui.chart(chart = chart)`)</div>
  @endfor
</div>
@template.ui.card(title = "Revenue by class and charge", flush = true, content = @`
  @template.ui.table(columns = "Class and charge" + figures, footer = @`@template.studio.sumRows(sums = List.of(comparison.total(), comparison.revenue()), kind = "fw-bold")`, content = @`
    @for(var each : comparison.classes())
      @template.studio.sumRows(sums = List.of(each), kind = "table-active fw-bold")
      @template.studio.sumRows(sums = comparison.chargesByClass().get(each.name()))
    @endfor
  `)
`)
@if(comparison.classes().size() > 1)
  @template.ui.card(title = "Revenue by charge", flush = true, content = @`
    @template.ui.table(columns = "Charge" + figures, content = @`@template.studio.sumRows(sums = comparison.charges())`)
  `)
@endif
@template.ui.card(title = "Revenue by schedule", flush = true, content = @`
  @template.ui.table(columns = "Schedule" + figures, content = @`@template.studio.sumRows(sums = comparison.schedules())`)
`)
@template.ui.card(title = "Most affected customers, in dollars", flush = true, content = @`
  @template.ui.table(columns = "Account|Class" + figures, rows = comparison.mostByAmount(), empty = "No bill changes.", content = @`@template.studio.impactRows(impacts = comparison.mostByAmount())`)
`)
@template.ui.card(title = "Most affected customers, in percent", flush = true, content = @`
  @template.ui.table(columns = "Account|Class" + figures, rows = comparison.mostByPercent(), empty = "No bill changes.", content = @`@template.studio.impactRows(impacts = comparison.mostByPercent())`)
`)

@import java.util.List
@import java.util.Map
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.*
@import org.ratebook.office.portal.rules.BillEstimator
@import org.ratebook.office.portal.pages.PostedPrice
@param String book
@param BillEstimator estimator
@param List<PostedPrice> prices
@param BillEstimator.Estimate estimate
!{var schedule = estimator.schedule(); var period = estimator.period();}
@template.portal.page(title = schedule.name(), subtitle = schedule.applies(), back = "/portal/rates", content = @`
  @if(estimate != null && estimate.bill() == null)
    <div class="notice tone-bad" role="alert">@for(var problem : estimate.problems())<p>${problem}</p>@endfor</div>
  @elseif(estimate != null)
    <section class="card" aria-label="Estimate">
      <div class="hero">Your bill would be about <strong>${Show.money(estimate.bill().total())}</strong> for ${Show.period(period.from(), period.to())}, at today's prices.</div>
      <ul class="rows">
        @for(var line : estimate.bill().lines())
          @template.portal.row(label = line.description(), note = line.displayQuantity() + " × " + line.displayPrice() + " · " + line.clause(), figure = Show.money(line.amount()))
        @endfor
      </ul>
    </section>
  @endif
  @template.ui.card(title = "Estimate a bill", subtitle = "For a month from today. Your bill shows what you usually use.", content = @`
    @template.ui.form(action = Urls.fill("/portal/rates/{book}/{schedule}", book, estimator.scheduleId()), method = "get", submit = "Estimate", content = @`
      @template.ui.field(name = "estimate", type = "hidden", value = true)
      @for(var use : estimator.use().entrySet())
        @template.ui.field(name = "answer." + use.getKey(), label = use.getValue().label(), type = "number", unit = use.getValue().unit(), required = estimator.use().size() == 1)
      @endfor
      @template.accounts.inputs(prefix = "answer", inputs = estimator.facts())
    `)
  `)
  @template.portal.rows(title = "Prices on " + Show.date(period.from()), subtitle = estimator.edition().book().name() + ", " + schedule.clause(), content = @`
    @for(var price : prices)@template.portal.row(label = price.name(), note = price.terms() + " · " + price.clause(), figure = price.price())@endfor
  `)
`)

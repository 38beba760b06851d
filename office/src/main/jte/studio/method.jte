@import org.ratebook.office.platform.web.Show
@import org.ratebook.office.studio.*
@param RateStudy study
!{var comparison = study.comparison();}
@if(study.target() != null)<p>A change of ${ComparisonFigures.percent(study.solved())} in the chosen prices meets the revenue target of ${Show.money(study.target())}.</p>@endif
<p>
  Every billed period that ended after ${Show.date(comparison.from())} and by ${Show.date(comparison.to())} was priced twice on its own use:
  at the present prices and at the proposed ones. Costs that are passed through each month are those of the time, and customers are taken
  to use no more or less. As issued, these bills came to ${Show.money(comparison.billed())}. Priced on ${Show.date(study.pricedOn())}.
</p>

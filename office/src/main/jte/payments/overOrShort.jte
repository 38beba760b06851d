@import org.ratebook.engine.Money
@import org.ratebook.office.platform.web.*
@param Money difference
@if(difference == null)
  <span class="text-secondary">Not counted</span>
@elseif(difference.isZero())
  @template.ui.badge(text = "Balanced", tone = Tone.GOOD)
@elseif(difference.signum() > 0)
  @template.ui.badge(text = Show.money(difference) + " over", tone = Tone.WARNING)
@else
  @template.ui.badge(text = Show.money(difference.negated()) + " short", tone = Tone.BAD)
@endif

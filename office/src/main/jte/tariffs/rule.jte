@import org.ratebook.engine.formula.Rule
@param Rule rule
@for(var step : rule.steps().entrySet())
  <div class="mb-2">
    <span class="text-secondary">${step.getKey()}: ${step.getValue().label()} (${step.getValue().clause()})</span>
    <div class="ps-3">@template.tariffs.rule(rule = step.getValue())</div>
  </div>
@endfor
@if(rule.is() != null)<div>@template.tariffs.dated(formula = rule.is())</div>@endif
@for(var branch : rule.cases())
  <div class="mb-1">
    @if(branch.when() == null)Otherwise @else When <code>${branch.when().toString()}</code>: @endif
    @template.tariffs.dated(formula = branch.then())
    <span class="text-secondary">${branch.because()} @if(branch.clause() != null)(${branch.clause()})@endif</span>
  </div>
@endfor

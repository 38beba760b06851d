@import org.ratebook.engine.formula.*
@import org.ratebook.office.platform.web.Show
@param Dated<Formula> formula
@for(var version : formula.versions().entrySet())
  <code>${version.getValue().toString()}</code>@if(formula.isDated()) from ${Show.date(version.getKey())}<br>@endif
@endfor

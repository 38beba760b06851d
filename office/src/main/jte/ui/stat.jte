@import org.ratebook.office.platform.web.*
@param String label
@param Object value
@param String href = null
@param String hint = null
@param Tone tone = org.ratebook.office.platform.web.Tone.PLAIN
<%-- Put several in a <div class="stats">. --%>
<div class="card stat ${tone.cssClass()}">
  <div class="stat-value">${Show.text(value)}</div>
  @if(href != null)<a class="stat-label stretched-link" href="${href}">${label}</a>@else<div class="stat-label">${label}</div>@endif
  @if(hint != null)<div class="text-secondary small">${hint}</div>@endif
</div>

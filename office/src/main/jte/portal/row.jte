@import gg.jte.Content
@param String label
@param String note = null
@param String figure = null
@param String href = null
@param boolean total = false
@param Content more = null
!{Content line = @`
  <span class="words">${label}@if(note != null && !note.isEmpty()) <span class="fine">${note}</span>@endif</span>
  @if(figure != null)<span class="number">${figure}</span>@endif
`;}
<li>
  @if(href != null)<a class="line" href="${href}">${line}</a>@else<div class="${total ? "line total" : "line"}">${line}</div>@endif
  ${more}
</li>

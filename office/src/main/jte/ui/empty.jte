@param String title
@param String hint = null
<div class="empty">
  <p class="empty-title">${title}</p>
  @if(hint != null)<p class="empty-subtitle text-secondary">${hint}</p>@endif
</div>

@import gg.jte.Content
@param String title = null
@param String subtitle = null
@param Content actions = null
@param boolean flush = false
@param Content content
<section class="card">
  @if(title != null)
    <div class="card-header">
      <div>
        <h2 class="card-title">${title}</h2>
        @if(subtitle != null)<p class="card-subtitle">${subtitle}</p>@endif
      </div>
      @if(actions != null)<div class="card-actions btn-list">${actions}</div>@endif
    </div>
  @endif
  @if(flush)
    ${content}
  @else
    <div class="card-body">${content}</div>
  @endif
</section>

@import gg.jte.Content
@import org.ratebook.office.platform.web.Show
@param String label
@param Object value = null
@param Content content = null
<div>
  <dt>${label}</dt>
  <dd>@if(content != null)${content}@elseif(Show.text(value).isEmpty())—@else<span class="lines-kept">${Show.text(value)}</span>@endif</dd>
</div>

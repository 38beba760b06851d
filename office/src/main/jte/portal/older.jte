@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.Page
@param Paged<?> paged
<div class="btn-list">
  @if(paged.page() > 1)<a class="btn" rel="prev" href="${Page.current().addressWith("page", paged.page() - 1)}">Newer</a>@endif
  @if(paged.more())<a class="btn" rel="next" href="${Page.current().addressWith("page", paged.page() + 1)}">Older</a>@endif
</div>

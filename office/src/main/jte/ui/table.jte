@import gg.jte.Content
@import java.util.Collection
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.Page
@param String columns
@param Object rows = null
@param String empty = "Nothing here yet."
@param String hint = null
@param Content footer = null
@param Content content
<%-- Columns are headings between bars. ">" before one aligns it right, and an empty one is for buttons. --%>
!{Paged<?> paged = rows instanceof Paged<?> some ? some : null;}
@if(paged != null ? paged.items().isEmpty() : rows instanceof Collection<?> all && all.isEmpty())
  @template.ui.empty(title = paged != null && paged.page() > 1 ? "There are no more." : empty, hint = hint)
@else
  <div class="table-responsive">
    <table class="table table-vcenter card-table">
      <thead>
        <tr>
          @for(String column : columns.split("\\|", -1))
            @if(column.isBlank() || column.equals(">"))
              <th scope="col"><span class="visually-hidden">Actions</span></th>
            @elseif(column.startsWith(">"))
              <th scope="col" class="number">${column.substring(1)}</th>
            @else
              <th scope="col">${column}</th>
            @endif
          @endfor
        </tr>
      </thead>
      <tbody>${content}</tbody>
      @if(footer != null)<tfoot>${footer}</tfoot>@endif
    </table>
  </div>
@endif
@if(paged != null && (paged.more() || paged.page() > 1))
  <div class="card-footer paging">
    <span class="text-secondary">Page ${paged.page()}</span>
    @if(paged.page() > 1)<a class="btn btn-sm" rel="prev" href="${Page.current().addressWith("page", paged.page() - 1)}">Previous</a>@endif
    @if(paged.more())<a class="btn btn-sm" rel="next" href="${Page.current().addressWith("page", paged.page() + 1)}">Next</a>@endif
  </div>
@endif

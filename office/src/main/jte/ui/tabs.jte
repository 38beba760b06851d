@import java.util.List
@import org.ratebook.office.platform.web.*
@param List<Option> links
@param List<Option> more = List.of()
@param String current = null
@param String label = "Views"
!{var chosen = current != null || links.isEmpty() ? current : Page.current().currentOf(links).value();}
<nav class="tabs" aria-label="${label}">
  @for(var link : links)
    <a href="${link.value()}" aria-current="${link.value().equals(chosen) ? "page" : null}">${link.label()}</a>
  @endfor
  @if(!more.isEmpty())
    <details class="more" data-popup>
      <summary>More</summary>
      <div class="popup">
        @for(var link : more)<a class="dropdown-item" href="${link.value()}">${link.label()}</a>@endfor
      </div>
    </details>
  @endif
</nav>

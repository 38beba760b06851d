@import java.util.List
@import org.ratebook.office.platform.web.*
@param List<Option> links
@param String current = null
@param String label = "Views"
!{var chosen = current != null || links.isEmpty() ? current : Page.current().currentOf(links).value();}
<nav class="tabs" aria-label="${label}">
  @for(var link : links)
    <a href="${link.value()}" aria-current="${link.value().equals(chosen) ? "page" : null}">${link.label()}</a>
  @endfor
</nav>

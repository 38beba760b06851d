@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.navigation.Navigation
@import org.ratebook.office.platform.web.*
@param Navigation.Menu menu
<nav class="sidebar" id="navigation" aria-label="Main">
  <div class="brand">
    <img src="/assets/icon.svg" alt="" width="32" height="32">
    <div><strong>Ratebook</strong><span>${Page.current().officeName()}</span></div>
  </div>
  <a class="section" href="/" aria-current="${Page.current().address().equals("/") ? "page" : null}">
    @template.ui.icon(path = "M3 11l9-8l9 8M5 10v10h14V10M10 20v-6h4v6")
    Today
  </a>
  @for(var section : menu.sections().entrySet())
    <details open="${menu.current() != null && menu.current().section() == section.getKey()}">
      <summary class="section">
        @template.ui.icon(path = section.getKey().icon())
        ${Words.label(section.getKey())}
      </summary>
      <ul>
        @for(var item : section.getValue())
          <li><a href="${item.href()}" aria-current="${item.equals(menu.current()) ? "page" : null}">${item.label()}</a></li>
        @endfor
      </ul>
    </details>
  @endfor
</nav>

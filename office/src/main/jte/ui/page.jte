@import gg.jte.Content
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.Page
@param String title
@param String subtitle = null
@param Content actions = null
@param Content content
!{var page = Page.current();}
@template.ui.document(title = title, bodyClass = "office", content = @`
  <a class="skip-link" href="#main">Skip to the content</a>
  @template.ui.navigation(menu = page.menu())
  <div class="workspace">
    <header class="topbar">
      <button type="button" class="btn menu-toggle" aria-expanded="false" aria-controls="navigation" data-menu>Menu</button>
      <form class="search" role="search" action="/search">
        @template.ui.icon(path = "M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12M15 15l5 5")
        <input class="form-control" type="search" name="q" id="search" value="${page.address().startsWith("/search") ? page.parameter("q") : null}"
               placeholder="Name, address, account or meter" aria-label="Search" aria-keyshortcuts="/" autocomplete="off">
        <kbd aria-hidden="true">/</kbd>
      </form>
      <details class="user-menu" data-popup>
        <summary><strong>${page.userName()}</strong> <span class="text-secondary">${page.role().map(Words::label).orElse("")}</span></summary>
        <div class="popup">
          <a class="dropdown-item" href="/password">Change password</a>
          @template.ui.post(action = "/sign-out", content = @`<button class="dropdown-item">Sign out</button>`)
        </div>
      </details>
    </header>
    <main id="main" tabindex="-1">
      <div class="heading">
        <div>
          <h1>${title}</h1>
          @if(subtitle != null && !subtitle.isEmpty())<p class="text-secondary">${subtitle}</p>@endif
        </div>
        @if(actions != null)<div class="btn-list">${actions}</div>@endif
      </div>
      @template.ui.messages()
      ${content}
    </main>
  </div>
`)

@import gg.jte.Content
@import java.util.List
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param String title
@param String subtitle = null
@param CustomerVisit visit = null
@param boolean signedIn = false
@param String tab = null
@param String back = null
@param Content content
@template.ui.document(title = title, bodyClass = "portal", stylesheet = "/assets/portal.css", content = @`
  <header class="portal-top">
    <a class="skip-link text-dark" href="#main">Skip to the content</a>
    <div>
      <a class="office-name" href="/portal"><img src="/assets/icon.svg" alt="" width="28" height="28">${Page.current().officeName()}</a>
      @if(signedIn || visit != null)
        @template.ui.post(action = "/portal/sign-out", cssClass = "form-button", content = @`<button class="btn btn-link">Sign out</button>`)
      @endif
    </div>
  </header>
  @if(visit != null)
    <nav class="portal-nav" aria-label="Your account">
      @for(var link : List.of(new Option("", "Home"), new Option("/bills", "Bills"), new Option("/usage", "Usage"), new Option("/help", "Help"), new Option("/settings", "Settings")))
        <a href="${visit.to(link.value())}" aria-current="${link.label().equals(tab) ? "true" : null}">${link.label()}</a>
      @endfor
    </nav>
  @endif
  <main id="main" tabindex="-1">
    @if(back != null)<a class="back" href="${back}"><span aria-hidden="true">‹</span> Back</a>@endif
    <div class="lead-in">
      <h1>${title}</h1>
      @if(subtitle != null)<p>${subtitle}</p>@endif
      @if(visit != null && visit.several())<p class="fine">Account ${visit.account().number()} · <a href="/portal/accounts">Switch account</a></p>@endif
    </div>
    @template.ui.messages()
    ${content}
  </main>
`)

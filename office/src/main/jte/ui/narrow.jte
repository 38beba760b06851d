@import gg.jte.Content
@param String title
@param String subtitle = null
@param Content content
<%-- A page for someone who is not signed in. --%>
@template.ui.document(title = title, bodyClass = "narrow", content = @`
  <main>
    <div class="brand"><img src="/assets/icon.svg" alt="" width="36" height="36"><strong>Ratebook</strong></div>
    <div class="card card-md">
      <div class="card-body">
        <h1>${title}</h1>
        @if(subtitle != null)<p class="text-secondary">${subtitle}</p>@endif
        ${content}
      </div>
    </div>
  </main>
`)

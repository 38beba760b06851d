@import org.ratebook.office.collections.Protection
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param Protection party
@template.portal.page(title = "Someone else to tell", subtitle = "Name a relative, friend or agency, and we warn them too before a home is shut off for an unpaid bill. They never owe your bill.", visit = visit, tab = "Settings", back = visit.to("/settings"), content = @`
  @if(party != null)
    @template.ui.card(title = party.name(), subtitle = "Your third party since " + Show.date(party.since()), content = @`
      <p><span class="lines-kept">${party.address()}</span><br>${party.email()}</p>
      @template.ui.button(action = visit.to("/third-party/end"), label = "Remove them", tone = Tone.BAD, confirm = "Stop sending them notices?")
    `)
  @else
    @template.ui.card(content = @`
      @template.ui.form(action = visit.to("/third-party"), submit = "Add them", content = @`
        @template.ui.field(name = "name", label = "Their name", help = "Please ask them first.")
        @template.ui.field(name = "address", label = "Their mailing address", type = "textarea", rows = 2)
        @template.ui.field(name = "email", label = "Their e-mail address", type = "email", required = false)
      `)
    `)
  @endif
`)

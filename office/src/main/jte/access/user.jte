@import java.time.Instant
@import org.ratebook.office.access.User
@import org.ratebook.office.platform.Role
@import org.ratebook.office.platform.changes.Change
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param User user
@param Instant now
@param Paged<Change> changes
@template.ui.page(title = user.fullName(), subtitle = "Signs in as " + user.name(), actions = @`
  @template.access.status(user = user, now = now)
  @if(user.isLocked(now))
    @template.ui.button(action = "/users/" + user.name() + "/unlock", label = "Unlock", tone = Tone.INFO)
  @endif
  @template.ui.link(href = Urls.fill("/changes?who={who}", user.name()), label = "Changes they made")
`, content = @`
  <div class="row row-cards">
    <div class="col-lg-6">
      @template.ui.card(title = "Details", content = @`
        @template.ui.form(action = "/users/" + user.name(), submit = "Save", content = @`
          @template.ui.field(name = "fullName", label = "Full name", value = user.fullName())
          @template.ui.select(name = "role", label = "Role", options = Option.of(Role.class), value = user.role())
          @template.ui.field(name = "enabled", label = "May sign in", type = "checkbox", value = user.enabled())
        `)
      `)
    </div>
    <div class="col-lg-6">
      @template.ui.card(title = "Forgotten password", content = @`
        @template.ui.form(action = "/users/" + user.name() + "/password", submit = "Set password", content = @`
          @template.access.temporaryPassword()
        `)
      `)
    </div>
  </div>
  @template.ui.card(title = "History", flush = true, content = @`@template.ui.changes(changes = changes)`)
`)

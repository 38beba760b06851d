@import java.time.Instant
@import java.util.List
@import org.ratebook.office.access.User
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param List<User> users
@param Instant now
@template.ui.page(title = "Users", subtitle = "The staff who can sign in.", content = @`
  <div class="row row-cards">
    <div class="col-xl-8">
      @template.ui.card(flush = true, content = @`
        @template.ui.table(columns = "User name|Full name|Role|Last signed in|Standing", rows = users, content = @`
          @for(var user : users)
            <tr>
              <td><a href="/users/${user.name()}">${user.name()}</a></td>
              <td>${user.fullName()}</td>
              <td>${Show.text(user.role())}</td>
              <td>${user.signedInAt() == null ? "Never" : Show.time(user.signedInAt())}</td>
              <td>@template.access.status(user = user, now = now)</td>
            </tr>
          @endfor
        `)
      `)
      @template.ui.card(title = "What each role may do", flush = true, content = @`
        @template.ui.table(columns = "Permission|" + String.join("|", Option.of(Role.class).stream().map(Option::label).toList()), content = @`
          @for(var permission : Permission.values())
            <tr>
              <td>${Show.text(permission)}</td>
              @for(var role : Role.values())<td>@if(role.may(permission))Yes@else<span class="text-secondary">—</span>@endif</td>@endfor
            </tr>
          @endfor
        `)
      `)
    </div>
    <div class="col-xl-4">
      @template.ui.card(title = "Add a user", content = @`
        @template.ui.form(action = "/users", submit = "Add user", content = @`
          @template.ui.field(name = "fullName", label = "Full name")
          @template.ui.field(name = "name", label = "User name")
          @template.ui.select(name = "role", label = "Role", options = Option.of(Role.class))
          @template.access.temporaryPassword()
        `)
      `)
    </div>
  </div>
`)

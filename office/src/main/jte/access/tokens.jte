@import java.util.List
@import org.ratebook.office.access.ApiToken
@import org.ratebook.office.platform.Role
@import org.ratebook.office.platform.web.*
@param List<ApiToken> tokens
@param String secret = null
@template.ui.page(title = "API tokens", subtitle = "Keys for programs that use /api/v1, such as a card processor.",
    actions = @`@template.ui.link(href = "/v3/api-docs", label = "OpenAPI description")`, content = @`
  @if(secret != null)
    @template.ui.notice(tone = Tone.GOOD, content = @`
      <strong>Copy the token now. It cannot be shown again.</strong>
      <div class="mt-2"><code class="user-select-all" id="secret">${secret}</code></div>
    `)
  @endif
  <div class="row row-cards">
    <div class="col-xl-8">
      @template.ui.card(flush = true, content = @`
        @template.ui.table(columns = "Name|Role|Created|Last used|", rows = tokens, empty = "No tokens yet.", content = @`
          @for(var token : tokens)
            <tr>
              <td>${token.name()}</td>
              <td>${Show.text(token.role())}</td>
              <td>${Show.time(token.createdAt())}<div class="text-secondary small">by ${token.createdBy()}</div></td>
              <td>${token.usedAt() == null ? "Never" : Show.time(token.usedAt())}</td>
              <td class="number">
                @if(token.revoked())
                  @template.ui.badge(text = "Revoked")
                @else
                  @template.ui.button(action = "/tokens/" + token.name() + "/revoke", label = "Revoke", tone = Tone.BAD,
                      confirm = "Whatever uses " + token.name() + " will stop working. Revoke it?")
                @endif
              </td>
            </tr>
          @endfor
        `)
      `)
    </div>
    <div class="col-xl-4">
      @template.ui.card(title = "Create a token", content = @`
        @template.ui.form(action = "/tokens", submit = "Create token", content = @`
          @template.ui.field(name = "name", label = "Name", placeholder = "card-processor", help = "Its changes are logged under this name.")
          @template.ui.select(name = "role", label = "Role", options = Option.of(Role.class), help = "Choose the least that it needs.")
        `)
      `)
    </div>
  </div>
`)

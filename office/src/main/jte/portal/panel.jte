@import java.util.List
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.PortalEnrollment
@param Account account
@param List<PortalEnrollment.Enrolled> enrolled
!{var here = AccountLinks.to(account, "portal");}
@template.ui.card(title = "Customer portal", flush = true, actions = @`
  @template.ui.button(action = here + "/code", label = "New sign-up code", needs = Permission.SERVE_CUSTOMERS, confirm = "Have you made sure who is asking? Codes on earlier bills will stop working.")
`, content = @`
  @template.ui.table(columns = "Signs in as|Last seen|", rows = enrolled, empty = "Nobody has signed up.", hint = "Each bill carries a one-time code.", content = @`
    @for(var one : enrolled)
      <tr>
        <td class="text-break">${one.login().email()}<div class="small text-secondary">Since ${Show.date(one.since())}</div></td>
        <td>${Show.time(one.login().signedInAt())}</td>
        <td>@template.ui.button(action = here + "/" + one.login().id() + "/remove", label = "Remove", needs = Permission.SERVE_CUSTOMERS, confirm = "Take this account away from " + one.login().email() + "?")</td>
      </tr>
    @endfor
  `)
`)

@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param List<Project> projects
@param boolean withCustomer = false
@for(var project : projects)
  <tr>
    <td><a href="${project.href()}">${project.id()}. ${project.name()}</a><div class="small text-secondary">${project.address()}</div></td>
    @if(withCustomer)
      <td><a href="${AccountLinks.to(project.account())}">${project.customer()}</a></td>
      <td>${Show.date(project.quotedOn())}</td>
      <td>
        @if(project.deadline() != null)
          ${Show.date(project.deadline())}
          @if(project.deadline().isBefore(Page.current().today()))@template.ui.badge(text = "Overdue", tone = Tone.BAD)@endif
        @endif
      </td>
    @endif
    <td>@template.ui.badge(text = project.stage(), tone = project.stage().tone())</td>
    <td class="number">${Show.money(project.total())}</td>
  </tr>
@endfor

@import java.util.List
@import org.ratebook.office.applications.Application
@import org.ratebook.office.platform.web.*
@param List<Application> applications
@param Object rows
@template.ui.table(columns = "Application|Applicant|Premises|Book|Wanted|Status", rows = rows, empty = "No applications yet.", content = @`
  @for(var application : applications)
    <tr>
      <td><a href="${application.href()}">${application.title()}</a></td>
      <td>${application.name()}</td>
      <td>${application.address()}</td>
      <td>${application.book()}</td>
      <td>${Show.date(application.wantedOn())}</td>
      <td>@template.ui.badge(text = application.status(), tone = application.tone())</td>
    </tr>
  @endfor
`)

@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.ScheduleChange
@param Object rows
@param List<ScheduleChange> changes
@param boolean withAccount
@template.ui.table(columns = "Change|" + (withAccount ? "Account|" : "") + "Schedule|Why|Status", rows = rows, empty = withAccount ? "No service is known to be outside its limits." : "No changes.", content = @`
  @for(var change : changes)
    <tr>
      <td class="text-nowrap"><a href="/schedule-changes/${change.id()}">Change ${change.id()}</a><div class="text-secondary">${Show.date(change.raisedOn())}</div></td>
      @if(withAccount)<td><a href="${AccountLinks.to(change.account())}">${change.account()}</a><div class="text-secondary">${change.name()}</div></td>@endif
      <td>${change.fromSchedule()}@if(change.toSchedule() != null) to ${change.toSchedule()}@endif</td>
      <td>${change.says()}<div class="text-secondary">${change.clause()}</div></td>
      <td>@template.schedules.status(change = change)</td>
    </tr>
  @endfor
`)

@import java.util.List
@import org.ratebook.office.applications.ApplicationRequirement
@import org.ratebook.office.platform.web.*
@param List<ApplicationRequirement> requirements
@param String empty
@template.ui.table(columns = "Requirement|Clause|Result", rows = requirements, empty = empty, content = @`
  @for(var requirement : requirements)
    !{var clearance = requirement.clearance();}
    <tr>
      <td>
        @if(requirement.href() == null)${requirement.says()}@else<a href="${requirement.href()}">${requirement.says()}</a>@endif
        @if(clearance != null)
          <div class="small">${clearance.note()} (${clearance.givenBy()}, ${Show.date(clearance.date())})</div>
        @elseif(!requirement.satisfied())
          @for(var step : requirement.steps())<div class="small">${step}</div>@endfor
          @if(requirement.waivedBy() != null)<div class="small">An exception may be made by ${requirement.waivedBy()}.</div>@endif
        @endif
      </td>
      <td>${requirement.clause()}</td>
      <td>@template.ui.badge(text = requirement.result(), tone = requirement.tone())</td>
    </tr>
  @endfor
`)

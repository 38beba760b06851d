@import java.util.List
@import org.ratebook.office.accounts.TimelineEntry
@import org.ratebook.office.platform.web.*
@param List<TimelineEntry> events
@for(var event : events)
    <tr>
        <td class="text-nowrap">${Show.date(event.date())}</td>
        <td>
            @if(event.href() == null)${event.title()}@else<a href="${event.href()}">${event.title()}</a>@endif
            <div class="text-secondary small">${event.detail()}</div>
        </td>
        <td class="number">@if(event.amount() != null)${Show.money(event.amount())}@endif</td>
    </tr>
@endfor

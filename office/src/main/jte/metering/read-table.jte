@import java.util.List
@import org.ratebook.office.accounts.*
@import org.ratebook.office.metering.Read
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param ServiceDetails details
@param MeterInstallation meter
@param List<Read> reads
@template.ui.table(columns = "Date|>Reading|Kind|>Status", rows = reads, empty = "No register reads.", content = @`
    @for(var read : reads)
        <tr>
            <td class="text-nowrap">${Show.date(read.date())}</td>
            <td class="number">@template.metering.figures(read = read)</td>
            <td>
                ${Words.label(read.kind())}${read.date().equals(meter.setOn()) ? ", opening" : read.date().equals(meter.removedOn()) ? ", final" : read.endsPeriod() ? "" : ", check"}
                @if(read.reported() != null)<div class="text-secondary small">First reported as ${Show.number(read.reported())}</div>@endif
            </td>
            <td class="text-end text-nowrap">
                @if(!read.date().isAfter(details.service().billedThrough()) && details.service().billedThrough().isAfter(meter.setOn()))
                    Billed
                @else
                    @if(read.held())@template.ui.badge(text = "In review", tone = Tone.WARNING)@endif
                    @template.ui.button(action = "/services/" + details.id() + "/reads/" + meter.id() + "/" + read.date() + "/delete", label = "Delete", needs = Permission.ENTER_READS, confirm = "Delete the read of " + Show.date(read.date()) + "?")
                @endif
            </td>
        </tr>
    @endfor
`)

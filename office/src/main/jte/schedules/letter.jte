@import java.util.function.Function
@import org.ratebook.engine.book.Book
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.files.Letters
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.ScheduleChange
@param Letters.Envelope envelope
@param ScheduleChange change
@param ServiceDetails details
@param Book book
!{Function<String, String> named = id -> book.schedules().containsKey(id) ? book.schedule(id).name() : id;}
@template.accounts.letter(envelope = envelope, title = "Your rate schedule", reference = "Change " + change.id(),
    date = change.decidedOn() == null ? change.raisedOn() : change.decidedOn(), content = @`
  <p>Your service at ${details.label()} has been billed on the schedule "${named.apply(change.fromSchedule())}".
    @if(change.elected())On ${Show.date(change.raisedOn())} you asked for a change (${change.clause()}).@else ${change.says()} (${change.clause()}).@endif</p>
  @if(change.toSchedule() != null)
    <div class="box">For each billing period that begins on or after ${Show.date(change.effective())}<div class="large">${named.apply(change.toSchedule())}</div>@if(!details.termsOn(change.effective()).inputs().isEmpty())${details.termsOn(change.effective()).describe()}@endif</div>
    <p>Earlier bills do not change. You may see the prices of every schedule at our office.</p>
  @elseif(change.status() == ScheduleChange.Status.WAITING)
    <p>${change.optional() ? "You may stay on it, or ask us for another." : "The service no longer fits that schedule, and we will write again when we change it."}</p>
    @if(!change.choices().isEmpty())<p>It may be served on:</p><ul>@for(var choice : change.choices())<li>${named.apply(choice)}</li>@endfor</ul>@endif
  @else
    <p>No change has been made for that reason.</p>
  @endif
`)

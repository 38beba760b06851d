@import org.ratebook.office.collections.ShutOffAnswer
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param ShutOffAnswer answer
!{var verdict = answer.verdict();}
<div class="mb-3 pb-3 border-bottom">
  <p>
    @template.ui.badge(text = verdict.allowed() ? "Lawful" : "Not lawful", tone = verdict.allowed() ? Tone.BAD : Tone.INFO)
    <b class="ms-1">${answer.label()}</b> · ${answer.service()}
  </p>
  @if(answer.payToStop() != null)<p>A payment of <b>${Show.money(answer.payToStop())}</b> prevents it.</p>@endif
  @if(verdict.allowed())
    <ul>@for(var step : verdict.steps())<li>${step}</li>@endfor</ul>
  @else
    @if(!verdict.steps().isEmpty())<p class="mb-1">${verdict.steps().get(0)}</p>@endif
    @template.fieldwork.objections(objections = verdict.objections())
    @if(verdict.firstLawfulDay() != null)
      <p>The first lawful day is <b>${Show.date(verdict.firstLawfulDay())}</b>, if nothing changes.</p>
    @elseif(verdict.expectedDay() != null)
      <p class="text-secondary">No day is lawful yet. If the missing notices go out on time, the first will be ${Show.date(verdict.expectedDay())}.</p>
    @endif
  @endif
  @if(verdict.firstLawfulDay() != null && !verdict.firstLawfulDay().isBefore(Page.current().today()))
    @template.ui.button(action = "/shut-offs", label = "Order shut-off for " + Show.date(verdict.firstLawfulDay()), tone = Tone.BAD, needs = Permission.SERVE_CUSTOMERS, content = @`
      <input type="hidden" name="serviceId" value="${answer.serviceId()}">
      <input type="hidden" name="ground" value="${answer.ground()}">
      <input type="hidden" name="scheduledFor" value="${verdict.firstLawfulDay().toString()}">
    `)
  @endif
</div>

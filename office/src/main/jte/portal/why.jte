@import java.util.List
@import org.ratebook.office.billing.*
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.*
@import org.ratebook.office.portal.pages.PlainWords
@param CustomerVisit visit
@param BillView view
@param List<BillExplanation> explanations
@param List<PlainWords> words
!{var here = visit.to("/bills/" + view.bill().id());}
@template.portal.page(title = "Why is my bill this amount?", subtitle = "Each charge on your bill of " + Show.date(view.bill().presented()) + ", and the rule that sets it.", visit = visit, tab = "Bills", back = here, content = @`
  @if(view.bill().cancelled())@template.ui.notice(tone = Tone.WARNING, content = @`${view.paymentInstruction()}`)@endif
  @for(int index = 0; index < explanations.size(); index++)
    !{var explanation = explanations.get(index); var service = view.services().get(index); var part = service.part(); var plain = words.get(index);}
    @if(!explanation.agrees())
      @template.ui.notice(tone = Tone.BAD, content = @`We worked these charges out again just now, and they differ from your bill. Please call us.`)
    @endif
    @template.ui.card(title = part.address().isEmpty() ? service.bookName() : part.address(), subtitle = service.period() + " · " + service.scheduleName(), flush = true, content = @`
      @template.portal.measured(service = service)
      <ul class="rows">
        @for(var each : explanation.lines())
          @template.portal.row(label = each.line().description(), note = "Set by " + each.line().clause(), figure = Show.money(each.line().amount()),
              more = @`<ol class="more">@for(var step : each.steps())<li>${plain.step(step)}</li>@endfor</ol>`)
        @endfor
        @template.portal.row(label = "New charges", figure = Show.money(part.total()), total = true)
        @template.portal.row(label = "See today's prices on this rate", href = Urls.fill("/portal/rates/{book}/{schedule}", part.book(), part.basis().schedule()))
      </ul>
    `)
  @endfor
  @template.portal.summary(view = view)
  @for(var note : view.notes())@template.ui.notice(content = @`<strong>${note.heading()}.</strong> ${note.text()}`)@endfor
  @template.portal.rows(content = @`
    @template.portal.row(label = "What changed?", note = "Since last month and last year", href = here + "/changes")
    @if(!view.bill().cancelled() && view.bill().total().signum() > 0)
      @template.portal.row(label = "It still seems wrong", note = "Dispute this bill", href = visit.to("/charges/" + view.bill().entryId() + "/dispute"))
    @endif
  `)
`)

@import java.util.List
@import org.ratebook.office.billing.*
@import org.ratebook.office.platform.web.*
@param Bill bill
@param List<BillExplanation> parts
@template.ui.page(title = "Why are the new charges " + Show.money(bill.total()) + "?", subtitle = "Bill " + bill.id() + " · " + bill.name(),
    actions = @`@template.ui.link(href = "/bills/" + bill.id(), label = "Back to the bill")`, content = @`
  @if(parts.stream().allMatch(BillExplanation::agrees))
    @template.ui.notice(tone = Tone.GOOD, content = @`Worked out again just now, from the usage, book and values that the bill stored. It agrees to the cent.`)
  @else
    @template.ui.notice(tone = Tone.BAD, content = @`Worked out again just now, and it does not agree with the bill as issued. Tell a manager, and run the audit.`)
  @endif
  @for(var explanation : parts)
    !{var part = explanation.part();}
    @for(var warning : part.measured().warnings())@template.ui.notice(tone = Tone.WARNING, content = @`${warning}`)@endfor
    @template.ui.card(title = (part.address().isEmpty() ? "Service " + part.serviceId() : part.address()) + ", " + Show.period(part.period().from(), part.period().to()),
        subtitle = part.book() + " · " + part.basis().schedule(), flush = true,
        actions = @`@template.ui.link(href = Urls.fill("/books/{id}/schedules/{schedule}", part.book(), part.basis().schedule()), label = "See the schedule")`,
        content = @`@template.billing.working(explanation = explanation)`)
  @endfor
`)

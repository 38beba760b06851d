@import org.ratebook.office.disputes.*
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param DisputeQueries.Details folder
@param DisputeRound round
@template.ui.card(title = "With " + round.reviewer(), subtitle = round.clause(), actions = @`
  @template.ui.link(href = "/disputes/" + folder.dispute().id() + "/rounds/" + round.rung() + "/letter.pdf", label = round.answeredOn() == null ? "Acknowledgement" : "Answer letter")
`, content = @`
  <p><b>The customer:</b> ${round.statement()}</p>
  @if(round.explanation() != null)<p><b>The finding:</b> ${round.explanation()}</p>@endif
  @if(round.payment() != null && round.endsOn() == null)<p class="text-secondary">@template.disputes.payment(payment = round.payment())</p>@endif
  @template.ui.facts(content = @`
    @template.ui.fact(label = round.inWriting() ? "Asked in writing" : "Asked", value = round.askedOn())
    @if(round.firstMeeting() != null)@template.ui.fact(label = "Meeting on or after", value = round.firstMeeting())@endif
    @if(round.hearBy() != null)@template.ui.fact(label = "Hear by", value = round.hearBy())@endif
    @if(round.heardOn() != null)@template.ui.fact(label = "Heard", value = round.heardOn())@endif
    @if(round.answerBy() != null)@template.ui.fact(label = "Answer by", value = round.answerBy())@endif
    @if(round.correct() != null)@template.ui.fact(label = "Correct amount", value = round.correct())@endif
    @if(!round.credit().isZero())@template.ui.fact(label = round.answeredOn() == null ? "Credit proposed" : "Credited", value = round.credit())@endif
    @for(var approval : folder.approvalsOf(round))
      @template.ui.fact(label = "Approval of " + approval.approver(), value = approval.approvedOn() == null ? "Awaited" : Show.date(approval.approvedOn()) + ", " + approval.reference())
    @endfor
    @if(!round.fee().isZero())@template.ui.fact(label = "Fee", value = round.fee())@endif
    @if(round.answeredOn() != null)@template.ui.fact(label = "Answered", value = round.answeredOn())@endif
    @if(round.appealBy() != null)@template.ui.fact(label = "Appeal by", value = round.appealBy())@endif
    @if(round.ending() != null)@template.ui.fact(label = Words.label(round.ending()), value = round.endsOn())
    @elseif(round.endsOn() != null)@template.ui.fact(label = "Open through", value = round.endsOn().minusDays(1))@endif
  `)
`)

@import java.util.Optional
@import org.ratebook.engine.terms.DisputeTerms
@import org.ratebook.office.accounts.files.Letters
@import org.ratebook.office.disputes.*
@import org.ratebook.office.platform.web.*
@param Letters.Envelope envelope
@param Dispute dispute
@param DisputeRound round
@param Optional<DisputeTerms.AppealLevel> next
!{var answered = round.answeredOn() != null;}
@template.accounts.letter(envelope = envelope, title = answered ? "Answer to your dispute" : "We have your dispute",
    reference = "Dispute " + dispute.id(), date = answered ? round.answeredOn() : round.askedOn(), content = @`
  <p>On ${Show.date(round.askedOn())} you took your dispute of ${dispute.subject()}, for ${Show.money(dispute.billed())}, to ${round.reviewer()} (${round.clause()}). You told us:</p>
  <div class="box lines-kept">${round.statement()}</div>
  @if(answered)
    <h2>What we found</h2>
    <p class="lines-kept">${round.explanation()}</p>
    <table class="lines">
      <tr><td>Billed</td><td class="number">${Show.money(dispute.billed())}</td></tr>
      <tr><td>Found to be correct</td><td class="number">${Show.money(round.correct())}</td></tr>
      <tr class="total"><td>Credited with this answer</td><td class="number">${Show.money(round.credit())}</td></tr>
    </table>
    @if(!round.credit().isZero())<p>The credit is on your account and will show on your next bill. If you have overpaid, you may ask for a refund instead.</p>@endif
    @if(round.payment() == DisputeTerms.Payment.IN_TRUST)<p>Any payment that we held in trust has been released.</p>@endif
    @if(!round.fee().isZero())<p>A charge of ${Show.money(round.fee())} for the review will be on your next bill (${round.clause()}).</p>@endif
    <h2>If you do not agree</h2>
    @if(round.appealTo() == null || next.isEmpty())
      <p>This is the last review that our rules provide, and the answer is final.</p>
    @else
      <p>You may take the dispute to ${round.appealTo()}@if(round.appealBy() != null) <b>on or before ${Show.date(round.appealBy())}</b>@endif (${next.get().clause()}). @template.disputes.conditions(rung = next.get())</p>
    @endif
  @else
    <h2>What happens next</h2>
    @if(dispute.late())<p>The last day to raise this dispute was ${Show.date(dispute.askBy())}. We will still review it, but it may not keep your service on if the bill stays unpaid.</p>@endif
    @if(round.firstMeeting() != null)<p>It can be placed on the agenda of a meeting on or after ${Show.date(round.firstMeeting())}.</p>@endif
    @if(round.hearBy() != null)<p>It will be heard on or before <b>${Show.date(round.hearBy())}</b>.</p>@endif
    <p>We will give you our answer @if(round.answerBy() != null)on or before <b>${Show.date(round.answerBy())}</b>@else when the review is complete@endif.</p>
    @if(round.payment() != null)<p>@template.disputes.payment(payment = round.payment())</p>@endif
    <p>Please go on paying your later bills as they fall due.</p>
  @endif
`)

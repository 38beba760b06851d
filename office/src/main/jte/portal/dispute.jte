@import java.util.Comparator
@import java.util.List
@import java.util.Objects
@import org.ratebook.engine.collections.ShutOffVerdict
@import org.ratebook.office.disputes.*
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param DisputeQueries.Details folder
@param List<ShutOffVerdict> verdicts
!{var dispute = folder.dispute(); var round = dispute.round(); var here = visit.to("/disputes/" + dispute.id());}
!{var open = folder.stage() != DisputeStage.CLOSED; var answered = round.answeredOn() != null;}
!{var soonest = verdicts.stream().map(ShutOffVerdict::expectedDay).filter(Objects::nonNull).min(Comparator.naturalOrder());}
@template.portal.page(title = "Your dispute", subtitle = dispute.subject() + ", " + Show.money(dispute.billed()), visit = visit, tab = "Help", back = visit.to("/help"), content = @`
  @if(open && soonest.isPresent())
    @template.ui.notice(tone = Tone.WARNING, content = @`
      <strong>This dispute alone does not stop a shut-off.</strong> If what you owe stays unpaid, service could be shut off from ${Show.date(soonest.get())}.
      Pay it, and we credit whatever proves wrong, or <a href="${visit.to("/plan")}">ask for more time</a>.
    `)
  @elseif(open && !verdicts.isEmpty())
    @template.ui.notice(tone = Tone.GOOD, content = @`
      <strong>As things stand, we cannot shut you off for an unpaid bill.</strong> Please keep paying your other bills.
      <details><summary>The reasons</summary><ul>@for(var reason : verdicts.stream().flatMap(verdict -> verdict.objections().stream()).filter(objection -> objection.liftsOn() == null).distinct().toList())<li>${reason.toString()}</li>@endfor</ul></details>
    `)
  @endif
  @template.portal.rows(title = !open ? "Closed" : answered ? "We have answered" : "With " + round.reviewer(), subtitle = round.clause(), content = @`
    @template.portal.row(label = "You wrote on " + Show.date(round.askedOn()), note = round.statement())
    @if(answered)
      @template.portal.row(label = round.credit().isZero() ? "Our answer" : "We have credited " + Show.money(round.credit()), note = round.explanation())
    @elseif(open && round.due() != null)
      @template.portal.row(label = (round.answerBy() == null ? "We will hear it by " : "We will answer by ") + Show.date(round.due()))
    @endif
    @template.portal.row(label = "Open our letter as PDF", href = here + "/letter")
  `)
  @if(open && round.appealable())
    @template.ui.card(title = "If you do not agree", subtitle = "You can appeal to " + round.appealTo() + (round.appealBy() == null ? "." : " until " + Show.date(round.appealBy()) + "."), content = @`
      <p class="fine">Read our letter first. An appeal may need the bill to be paid, or carry a fee.</p>
      @template.ui.form(action = here + "/appeal", submit = "Appeal", content = @`@template.ui.field(name = "message", label = "Why you do not agree", type = "textarea")`)
    `)
  @endif
  @if(open && dispute.unableSince() == null && folder.withheld().signum() > 0)
    @template.ui.button(action = here + "/unable-to-pay", label = "I cannot pay this bill meanwhile")
  @endif
`)

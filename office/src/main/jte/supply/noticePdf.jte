@import java.util.List
@import org.ratebook.engine.decision.Paragraph
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Curtailment
@param Letterhead office
@param Curtailment curtailment
@param Curtailment.Share share
@param List<Paragraph> paragraphs
@template.print.document(title = "Curtailment notice", content = @`
  @template.print.letterhead(office = office, title = "Curtailment notice", subtitle = "Account " + share.account())
  <p class="lines-kept">${share.name()}<br/>${share.mailingAddress()}</p>
  <div class="warning">
    ${curtailment.days()}
    <div class="large">
      @if(!share.cut())
        You need not cut your use
      @elseif(share.percent().signum() == 0)
        Stop all use
      @elseif(share.allowed() == null)
        Use no more than ${Show.number(share.percent())}% of what you usually do
      @else
        Use no more than ${Show.number(share.allowed())} ${curtailment.unit()} a day
      @endif
    </div>
  </div>
  <table class="facts">
    <tr><th>Service address</th><td>${share.address()}</td></tr>
    <tr><th>Reason</th><td>${curtailment.reason()}</td></tr>
    @if(share.usual() != null)<tr><th>Your use on your last bill</th><td>${Show.number(share.usual())} ${curtailment.unit()} a day</td></tr>@endif
    <tr><th>Your share of usual use</th><td>${Show.number(share.percent())}%</td></tr>
    <tr><th>Your priority</th><td>${share.priority()} (${share.clause()})</td></tr>
  </table>
  <h2>Why you have this notice</h2>
  @for(var paragraph : paragraphs)
    <p>@if(paragraph.heading() != null)<b>${paragraph.heading()}.</b> @endif${paragraph.text()} <span class="muted small">(${paragraph.clause()})</span></p>
  @endfor
`)

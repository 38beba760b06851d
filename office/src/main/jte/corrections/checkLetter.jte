@import org.ratebook.engine.corrections.MeterCheckRules
@import org.ratebook.office.accounts.files.Letters
@import org.ratebook.office.corrections.MeterCheck
@import org.ratebook.office.platform.web.*
@param Letters.Envelope envelope
@param MeterCheck check
!{var test = check.kind() == MeterCheckRules.Kind.TEST;}
!{var fee = Show.money(check.fee());}
@template.accounts.letter(envelope = envelope, title = test ? "Test of your meter" : "Re-read of your meter", reference = check.title(),
    date = check.closedOn() == null ? check.askedOn() : check.closedOn(), content = @`
  <p>On ${Show.date(check.askedOn())} ${check.byCustomer() ? "you asked us" : "we decided"} to ${test ? "test" : "re-read"} meter ${check.meter()} (${check.clause()}).</p>
  @if(check.closedOn() == null)
    <p>We will do so @if(check.doBy() != null)on or before ${Show.date(check.doBy())}@else on or soon after ${Show.date(check.notBefore())}@endif, and send you the result.
      @if(test)You may be present, or send someone of your choice.@endif</p>
  @elseif(check.finding() == null)
    <p>That has been called off: ${check.note()}</p>
  @else
    <div class="box">Found on ${Show.date(check.closedOn())}<div class="large">${check.result()}</div>@if(check.reading() != null)The meter showed ${Show.number(check.reading())}.@endif</div>
    @if(check.note() != null)<p>${check.note()}</p>@endif
    @if(check.correctable() && check.cause().refunds())<p>We will correct your bills, credit what you overpaid, and send you the working.</p>
    @elseif(check.correctable())<p>We may bill you for the use that went unregistered. If we do, we will send you the working.</p>
    @elseif(test)<p>That is within the limit that our rules allow, so your bills stand.</p>
    @elseif(check.finding() != MeterCheck.Finding.RIGHT)<p>We will put the reading right.</p>@endif
  @endif
  <p>
    @if(check.feeState() == MeterCheck.FeeState.QUOTED)A fee of ${fee} is charged unless the result shows an error.
    @elseif(check.feeState() == MeterCheck.FeeState.CHARGED_IN_ADVANCE)A fee of ${fee} is payable in advance, and is returned if the result calls for that.
    @elseif(check.feeState() == MeterCheck.FeeState.CHARGED)The fee of ${fee} has been charged to your account.
    @elseif(check.feeState() == MeterCheck.FeeState.NONE)There is no charge for this.
    @else The fee of ${fee} is not owed. If you have paid it, it is credited to your account.@endif
  </p>
`)

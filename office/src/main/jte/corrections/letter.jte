@import org.ratebook.office.accounts.files.Letters
@import org.ratebook.office.corrections.*
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param Letters.Envelope envelope
@param CorrectionQueries.Details folder
@param String service
!{var correction = folder.correction();}
!{var worksheet = folder.worksheet();}
@template.accounts.letter(envelope = envelope, title = "Correction of your bills", reference = "Correction " + correction.id(),
    date = correction.postedOn() == null ? correction.foundOn() : correction.postedOn(), content = @`
  @if(correction.status() != Correction.Status.POSTED)
    <div class="warning"><b>${Words.label(correction.status())}.</b> This correction is not on your account, and nothing is owed or credited under it.</div>
  @endif
  <p>On ${Show.date(correction.foundOn())} we found that your bills for ${service} were wrong. ${folder.request().reason()}</p>
  <div class="box">
    ${worksheet.total().signum() < 0 ? "Credited to your account" : "Amount to pay"}
    <div class="large">${Show.money(worksheet.total().abs())}</div>
    @if(worksheet.repayment() != null)
      You have ${worksheet.repayment().months()} months to pay it, in equal parts and without late charges (${worksheet.repayment().clause()}).@if(correction.due() != null) The first part is due on ${Show.date(correction.due())}.@endif
    @elseif(correction.due() != null)
      It is due on ${Show.date(correction.due())}. Ask us if you need more time.
    @elseif(worksheet.total().signum() < 0)
      It goes toward your next bills. If your account is in credit, you may ask for a refund.
    @endif
  </div>
  <p>Our rules have bills corrected back to ${Show.date(worksheet.from())} (${worksheet.clause()}). We priced each period again at the rates then in force. Where only part of a period is corrected, its difference is shared by days.</p>
  <table class="lines">
    <thead><tr><th>Period</th><th class="number">Use billed</th><th class="number">True use</th><th class="number">Billed</th><th class="number">Correct</th><th class="number">Days</th><th class="number">Difference</th></tr></thead>
    <tbody>@template.corrections.rows(worksheet = worksheet, linked = false)</tbody>
  </table>
  @if(worksheet.unbilledFrom() != null)<p>The days from ${Show.date(worksheet.unbilledFrom())} had not been billed yet, and may be corrected once they have been.</p>@endif
  @if(worksheet.total().signum() > 0)<p>If you think that this is wrong, you may dispute it as you would a bill.</p>@endif
`)

@import java.util.List
@import org.ratebook.engine.decision.Paragraph
@import org.ratebook.office.collections.IssuedNotice
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.Show
@param IssuedNotice notice
@param List<Paragraph> wording
@param Letterhead office
@param String translations
@template.print.document(title = notice.label(), content = @`
  @template.print.letterhead(office = office, title = notice.label(), subtitle = Show.date(notice.sentOn()) + " · Account " + notice.account())
  @if(notice.withdrawnFor() != null)<div class="warning"><b>This notice is withdrawn.</b> ${notice.withdrawnFor()}</div>@endif
  <p class="lines-kept" style="margin: 18pt 0 22pt 24pt; font-size: 11pt"><b>${notice.addressee()}</b><br/>${notice.address()}</p>
  <div class="warning">
    <table><tr>
      @if(!notice.arrears().isZero())<td>To pay<div class="large">${Show.money(notice.arrears())}</div></td>@endif
      @if(notice.payBy().isAfter(notice.sentOn()))<td>${notice.arrears().isZero() ? "Put it right by" : "Pay by"}<div class="large">${Show.date(notice.payBy())}</div></td>@endif
      @if(notice.notBefore() != null)<td>Service may be shut off from<div class="large">${Show.date(notice.notBefore())}</div></td>@endif
    </tr></table>
  </div>
  
  @for(var paragraph : wording)
    @if(paragraph.heading() != null)<h2>${paragraph.heading()}</h2>@endif
    <p style="font-size: 10.5pt">${paragraph.text()} <span class="muted small">(${paragraph.clause()})</span></p>
  @endfor
  @if(!translations.isBlank())<p class="lines-kept">${translations}</p>@endif
  <p class="muted small">Notice ${notice.id()}, given by ${Words.label(notice.delivery()).toLowerCase(java.util.Locale.ROOT)} under ${notice.clause()}. If you have paid since its date, thank you.</p>
`)

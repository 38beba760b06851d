@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.collections.IssuedNotice
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<IssuedNotice> notices
@param boolean withAccount
@template.ui.table(columns = (withAccount ? "Account|" : "") + "Date|Notice|To|By|>To pay|Pay by|No shut-off before", rows = notices, empty = "No notices.", content = @`
  @for(var notice : notices.items())
    <tr>
      @if(withAccount)<td><a href="${AccountLinks.to(notice.account())}/collections">${notice.account()}</a></td>@endif
      <td>${Show.date(notice.day())}</td>
      <td><a href="/notices/${notice.id()}">${notice.label()}</a> @if(notice.withdrawnFor() != null)@template.ui.badge(text = "Withdrawn")@endif</td>
      <td>${Words.label(notice.recipient())}</td>
      <td>${Words.label(notice.delivery())}</td>
      <td class="number">@if(!notice.arrears().isZero())${Show.money(notice.arrears())}@endif</td>
      <td>@if(!notice.arrears().isZero())${Show.date(notice.payBy())}@endif</td>
      <td>${Show.date(notice.notBefore())}</td>
    </tr>
  @endfor
`)

@import org.ratebook.engine.terms.NoticeRule
@import org.ratebook.office.collections.IssuedNotice
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param Paged<IssuedNotice> notices
@template.portal.page(title = "Notices", subtitle = notices.items().isEmpty() ? "We have sent you none." : "Each opens as a PDF.", visit = visit, tab = "Home", back = visit.to(""), content = @`
  @if(!notices.items().isEmpty())
    @template.portal.rows(content = @`
      @for(var notice : notices.items())
        !{var copy = notice.recipient() == NoticeRule.Recipient.CUSTOMER ? "" : " · To " + notice.addressee();}
        !{var says = notice.withdrawnFor() != null ? " · Withdrawn; it no longer applies" : notice.arrears().isZero() ? "" : " · " + Show.money(notice.arrears()) + " to pay by " + Show.date(notice.payBy());}
        @template.portal.row(label = notice.label(), note = Show.date(notice.day()) + copy + says, href = visit.to("/notices/" + notice.id() + "/pdf"))
      @endfor
    `)
  @endif
  @template.portal.older(paged = notices)
`)

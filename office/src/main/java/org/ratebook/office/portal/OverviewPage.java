package org.ratebook.office.portal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.office.bankdebit.Authorizations;
import org.ratebook.office.bankdebit.DebitSettings;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.plans.Arrangements;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@OpenRoute(Visit.GUARD)
class OverviewPage {
    private static final Paging RECENT = Paging.first(20);

    private final Balances balances;
    private final Arrangements arrangements;
    private final Bills bills;
    private final Notices notices;
    private final Authorizations authorizations;
    private final DebitSettings debitSettings;
    private final Settings settings;
    private final OfficeClock clock;

    OverviewPage(
            Balances balances,
            Arrangements arrangements,
            Bills bills,
            Notices notices,
            Authorizations authorizations,
            DebitSettings debitSettings,
            Settings settings,
            OfficeClock clock) {
        this.balances = balances;
        this.arrangements = arrangements;
        this.bills = bills;
        this.notices = notices;
        this.authorizations = authorizations;
        this.debitSettings = debitSettings;
        this.settings = settings;
        this.clock = clock;
    }

    @GetMapping(Visit.PATH)
    ModelAndView show(Visit visit) {
        long id = visit.account().id();
        LocalDate today = clock.today();
        List<OpenItem> unpaid = balances.unpaid(id, today);
        var owing = new Owing(
                balances.on(id, today),
                arrangements.payable(id, today),
                arrangements.pastDue(id, today),
                Owing.nextDue(unpaid, today));
        return Pages.show(
                "portal/home",
                "visit",
                visit,
                "owing",
                owing,
                "notice",
                owing.pastDue().signum() > 0 ? pressing(id, unpaid).orElse(null) : null,
                "latest",
                bills.ofAccount(id, RECENT).items().stream()
                        .filter(bill -> !bill.cancelled())
                        .findFirst()
                        .orElse(null),
                "debit",
                authorizations.inForce(id).orElse(null),
                "debitOffered",
                debitSettings.isSetUp(),
                "office",
                Letterhead.from(settings));
    }

    /** The newest notice to the customer, if something that was late when it went out is still unpaid. */
    private Optional<IssuedNotice> pressing(long accountId, List<OpenItem> unpaid) {
        return notices.of(accountId, RECENT).items().stream()
                .filter(notice -> notice.withdrawnFor() == null && notice.recipient() == NoticeRule.Recipient.CUSTOMER)
                .findFirst()
                .filter(notice -> unpaid.stream().anyMatch(item -> item.pastDueOn(notice.day())));
    }
}

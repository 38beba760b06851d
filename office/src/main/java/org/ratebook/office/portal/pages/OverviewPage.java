package org.ratebook.office.portal.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.ShutOffDemand;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.portal.CustomerVisit;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@OpenRoute(CustomerVisit.GUARD)
record OverviewPage(
        Bills bills,
        Authorizations authorizations,
        AutopaySettings autopaySettings,
        Settings settings,
        OfficeClock clock,
        AccountHistories histories,
        DelinquencySnapshots snapshots,
        Notices notices) {
    private static final Paging RECENT = Paging.first(20);

    @GetMapping(CustomerVisit.PATH)
    ModelAndView show(CustomerVisit visit) {
        long id = visit.account().id();
        LocalDate today = clock.today();
        AccountPosition position = histories.position(id, today);
        List<ShutOffDemand> demands = snapshots.demands(id, today);
        return visit.page(
                "portal/home",
                "owing",
                new AmountDue(position),
                "demands",
                demands,
                "reminder",
                demands.isEmpty() ? reminder(id, position).orElse(null) : null,
                "latest",
                bills.ofAccount(id, RECENT).items().stream()
                        .filter(bill -> !bill.cancelled())
                        .findFirst()
                        .orElse(null),
                "debit",
                authorizations.inForce(id).orElse(null),
                "debitOffered",
                autopaySettings.isSetUp(),
                "office",
                Letterhead.from(settings));
    }

    /** The newest notice, if it is a reminder of something that is still past due. */
    private Optional<IssuedNotice> reminder(long accountId, AccountPosition position) {
        return notices.of(accountId, RECENT).items().stream()
                .filter(notice -> notice.withdrawnFor() == null && notice.recipient() == NoticeRule.Recipient.CUSTOMER)
                .findFirst()
                .filter(notice -> notice.notBefore() == null
                        && position.items().stream().anyMatch(item -> item.isPastDue(notice.day())));
    }
}

package org.ratebook.office.portal;

import org.ratebook.office.bankdebit.Authorizations;
import org.ratebook.office.bankdebit.DebitSettings;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.ledger.Balances;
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
    private final Balances balances;
    private final Bills bills;
    private final Authorizations authorizations;
    private final DebitSettings debitSettings;
    private final Settings settings;
    private final OfficeClock clock;

    OverviewPage(
            Balances balances,
            Bills bills,
            Authorizations authorizations,
            DebitSettings debitSettings,
            Settings settings,
            OfficeClock clock) {
        this.balances = balances;
        this.bills = bills;
        this.authorizations = authorizations;
        this.debitSettings = debitSettings;
        this.settings = settings;
        this.clock = clock;
    }

    @GetMapping(Visit.PATH)
    ModelAndView show(Visit visit) {
        long id = visit.account().id();
        return Pages.show(
                "portal/home",
                "visit",
                visit,
                "owing",
                Owing.of(balances.of(id), balances.unpaid(id), clock.today()),
                "latest",
                bills.ofAccount(id, Paging.first(Paging.USUAL_SIZE)).items().stream()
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
}

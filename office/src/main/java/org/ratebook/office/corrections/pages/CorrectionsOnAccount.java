package org.ratebook.office.corrections.pages;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.corrections.Correction;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The account's tab, and checks and corrections on its timeline. The ledger shows their money. */
@Component
@Order(61)
record CorrectionsOnAccount(MeterCheckStore checks, CorrectionStore store) implements AccountExtension {

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Corrections", "corrections"));
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (Correction correction : store.ofAccount(account.id())) {
            if (correction.postedOn() != null) {
                events.add(new TimelineEntry(
                        correction.postedOn(),
                        "Bills priced again",
                        correction.cause().label(),
                        null,
                        "/corrections/" + correction.id()));
            }
        }
        for (MeterCheck check : checks.ofAccount(account.id())) {
            String page = "/meter-checks/" + check.id();
            if (check.closedOn() != null) {
                events.add(new TimelineEntry(check.closedOn(), check.title(), check.result(), null, page));
            }
            events.add(new TimelineEntry(
                    check.askedOn(),
                    check.title() + " asked for",
                    "Meter " + check.meter() + " · " + check.clause(),
                    null,
                    page));
        }
        return events;
    }
}

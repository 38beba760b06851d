package org.ratebook.office.corrections;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountEvent;
import org.ratebook.office.accounts.AccountExtension;
import org.ratebook.office.accounts.AccountTab;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The account's tab, and checks and corrections on its timeline. The ledger shows their money. */
@Component
@Order(61)
class CorrectionsOnAccount implements AccountExtension {
    private final MeterTests tests;
    private final CorrectionFiles files;

    CorrectionsOnAccount(MeterTests tests, CorrectionFiles files) {
        this.tests = tests;
        this.files = files;
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(AccountTab.underMore("Corrections", "corrections"));
    }

    @Override
    public List<AccountEvent> events(Account account, int limit) {
        List<AccountEvent> events = new ArrayList<>();
        for (Correction correction : files.ofAccount(account.id())) {
            if (correction.postedOn() != null) {
                events.add(new AccountEvent(
                        correction.postedOn(),
                        "Bills priced again",
                        correction.cause().label(),
                        null,
                        "/corrections/" + correction.id()));
            }
        }
        for (MeterCheck check : tests.ofAccount(account.id())) {
            String page = "/meter-checks/" + check.id();
            if (check.closedOn() != null) {
                events.add(new AccountEvent(check.closedOn(), check.title(), check.result(), null, page));
            }
            events.add(new AccountEvent(
                    check.askedOn(),
                    check.title() + " asked for",
                    "Meter " + check.meter() + " · " + check.clause(),
                    null,
                    page));
        }
        return events;
    }
}

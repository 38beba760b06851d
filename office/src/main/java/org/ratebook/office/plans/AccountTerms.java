package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.GovernedService;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.accounts.Inquiries;
import org.ratebook.office.ledger.Histories;
import org.springframework.stereotype.Component;

/** Finds the terms that govern help with paying on an account: those of its main service. */
@Component
class AccountTerms {
    private final Histories histories;
    private final Inquiries inquiries;

    AccountTerms(Histories histories, Inquiries inquiries) {
        this.histories = histories;
        this.inquiries = inquiries;
    }

    Optional<GovernedService> service(long accountId, LocalDate day) {
        return histories.from(accountId, day).mainService(day);
    }

    Optional<Inquiry> find(long accountId, LocalDate day) {
        return service(accountId, day).map(service -> service.on(day));
    }

    Inquiry of(long accountId, LocalDate day) {
        return find(accountId, day)
                .orElseThrow(() -> new Refusal(
                        "The account has never had service, so no book gives it terms.",
                        "Move the customer in first."));
    }

    Inquiry under(String book, long accountId, LocalDate day) {
        return inquiries.about(accountId, book, day);
    }
}

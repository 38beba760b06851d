package org.ratebook.office.plans;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Component;

/** Finds the book that governs help with paying on an account: that of its newest service, running ones first. */
@Component
class AccountTerms {
    private final Accounts accounts;
    private final Services services;
    private final Library library;

    AccountTerms(Accounts accounts, Services services, Library library) {
        this.accounts = accounts;
        this.services = services;
        this.library = library;
    }

    Optional<ServiceDetails> service(long accountId, LocalDate day) {
        return services.ofAccount(accountId).stream()
                .max(Comparator.comparing(
                                (ServiceDetails details) -> details.service().activeOn(day))
                        .thenComparing(details -> details.service().startsOn())
                        .thenComparing(ServiceDetails::id, Comparator.reverseOrder()));
    }

    Optional<Inquiry> find(long accountId, LocalDate day) {
        return service(accountId, day).map(details -> under(details.service().book(), accountId, day));
    }

    Inquiry of(long accountId, LocalDate day) {
        return find(accountId, day)
                .orElseThrow(() -> new Refusal(
                        "The account has never had service, so no book gives it terms.",
                        "Move the customer in first."));
    }

    Inquiry under(String book, long accountId, LocalDate day) {
        return library.edition(book).inquiry(Words.of(accounts.get(accountId).accountClass()), day);
    }
}

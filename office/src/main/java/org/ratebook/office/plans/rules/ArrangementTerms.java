package org.ratebook.office.plans.rules;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.ledger.AccountHistories;
import org.springframework.stereotype.Component;

/** Finds the terms that govern an account's payment arrangements: those of its main service. */
@Component
public record ArrangementTerms(AccountHistories histories, RuleContexts contexts) {

    public Optional<ServiceWithTerms> service(long accountId, LocalDate day) {
        return histories.from(accountId, day).mainService(day);
    }

    public Optional<RuleContext> find(long accountId, LocalDate day) {
        return service(accountId, day).map(service -> service.on(day));
    }

    public RuleContext of(long accountId, LocalDate day) {
        return find(accountId, day)
                .orElseThrow(() -> new Refusal(
                        "The account has never had service, so no book gives it terms.",
                        "Move the customer in first."));
    }

    public RuleContext under(String book, long accountId, LocalDate day) {
        return contexts.about(accountId, book, day);
    }
}

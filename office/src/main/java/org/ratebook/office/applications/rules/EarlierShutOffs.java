package org.ratebook.office.applications.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.ledger.Balances;
import org.springframework.stereotype.Component;

/** Applies restoration terms to a shut-off customer who takes a new service, by application or direct move-in. */
@Component
record EarlierShutOffs(
        Holders holders, Services services, ShutOffs shutOffs, Restorations restorations, Balances balances) {

    /** The account, followed by its holders' other accounts. */
    List<Long> accountsOf(long accountId) {
        return Stream.concat(
                        Stream.of(accountId),
                        holders.otherAccounts(accountId).stream().map(Account::id))
                .toList();
    }

    /**
     * The shut-offs under a book that have been followed neither by restoration nor by a new service.
     *
     * @param starting the service that is being started, if it exists yet
     */
    List<ShutOff> unresolved(List<Long> accountIds, String book, @Nullable Long starting) {
        List<Service> served = accountIds.stream()
                .distinct()
                .flatMap(id -> services.ofAccount(id).stream())
                .map(ServiceDetails::service)
                .filter(service -> service.book().equals(book) && (starting == null || service.id() != starting))
                .toList();
        return accountIds.stream()
                .distinct()
                .flatMap(id -> shutOffs.of(id).stream())
                .filter(off -> off.restoredOn() == null && off.wrongfulFor() == null)
                .filter(off -> served.stream().anyMatch(service -> service.id() == off.serviceId()))
                .filter(off ->
                        served.stream().noneMatch(service -> service.startsOn().isAfter(off.offOn())))
                .toList();
    }

    /**
     * The book's objections to restoration, and the arrears to be paid first. No reconnection fee is included, since a
     * new service pays its own fee.
     */
    List<Objection> unmet(ShutOff off, LocalDate day) {
        Restorations.Quote quote;
        try {
            quote = restorations.quote(off.id(), Map.of(), day);
        } catch (Refusal unpriced) {
            return off.forDebt() && balances.of(off.accountId()).signum() > 0
                    ? List.of(new Objection(
                            describe(off) + "the terms of restoration cannot be worked out: " + unpriced.getMessage(),
                            "Account record"))
                    : List.of();
        }
        Restoration terms = quote.terms();
        List<Objection> unmet = new ArrayList<>(terms.verdict().objections());
        Money wanting = terms.arrearsFirst().minus(quote.paid());
        if (wanting.signum() > 0) {
            unmet.add(new Objection(wanting.display() + " of the arrears is still to be paid", terms.clause()));
        } else if (quote.needsPlan()) {
            unmet.add(new Objection(Restorations.NEEDS_PLAN, terms.clause()));
        }
        return unmet.stream()
                .map(objection -> new Objection(describe(off) + objection.says(), objection.clause()))
                .toList();
    }

    /** Other customers' shut-offs for debts still owed. Only staff can tell whether the household is the same. */
    List<ShutOff> atPremises(Service service, List<Long> own) {
        return services.atPremises(service.premisesId()).stream()
                .map(ServiceDetails::service)
                .filter(other -> other.book().equals(service.book()) && !own.contains(other.accountId()))
                .flatMap(other -> shutOffs.current(other.id()).stream())
                .filter(off -> off.forDebt()
                        && off.wrongfulFor() == null
                        && balances.of(off.accountId()).signum() > 0)
                .toList();
    }

    static String describe(ShutOff off) {
        return "Account " + off.account() + " was shut off on " + off.offOn() + ": ";
    }
}

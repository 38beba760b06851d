package org.ratebook.office.deposits.rules;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.Provision;
import org.ratebook.engine.terms.RestorationTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.RestorationCondition;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Where a book asks for a deposit before service is restored, holds restoration back until it is given or waived. */
@Component
public record DepositBeforeRestoring(Services services, DepositStore store, TariffLibrary library, CreditStore credit)
        implements RestorationCondition {

    /** A proposed deposit does not block restoration, since the utility has not requested it. */
    @Override
    public List<Objection> unmet(long serviceId, Restoration terms, LocalDate shutOffOn, LocalDate day) {
        if (terms.deposit().isEmpty()) {
            return List.of();
        }
        var service = services.get(serviceId).service();
        List<Deposit> deposits = store.underBook(service.accountId(), service.book());
        Provision provision = terms.deposit().get(0);
        boolean usedUp =
                !deposits.isEmpty() && deposits.get(deposits.size() - 1).state() == DepositState.APPLIED;
        if (usedUp || lacksCredit(service.accountId(), service.book(), deposits, shutOffOn)) {
            return List.of(
                    new Objection(provision.says() + ", and credit has not been checked again", provision.clause()));
        }
        return deposits.stream()
                .filter(deposit -> deposit.outstanding().signum() > 0)
                .map(deposit -> new Objection(
                        "A deposit of " + deposit.outstanding().display() + " has not been given", deposit.clause()))
                .toList();
    }

    /**
     * The book's demand for credit is met by a live deposit, or by a waiver or a passed credit check since the
     * shut-off.
     */
    private boolean lacksCredit(long accountId, String book, List<Deposit> deposits, LocalDate shutOffOn) {
        RestorationTerms terms = library.book(book).terms().restoration();
        return terms != null
                && terms.creditAgain()
                && deposits.stream()
                        .noneMatch(deposit -> deposit.state().isLive()
                                || (deposit.state() == DepositState.WAIVED
                                        && !requireNonNull(deposit.endedOn()).isBefore(shutOffOn)))
                && !credit.establishedSince(accountId, book, shutOffOn);
    }
}

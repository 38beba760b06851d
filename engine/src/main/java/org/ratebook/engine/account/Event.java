package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.engine.plans.Plans;
import org.ratebook.engine.terms.ChargeKind;

/** A fact about an account. Charges and credits are named by their ledger keys. */
public sealed interface Event {

    /**
     * Something owed. A bill is a charge even when it comes to nothing, since it asks for the fees before it.
     *
     * @param entered its place in the order of entry, which only tells whether a bill could have shown it
     * @param due null for a charge that falls due with the bill that shows it
     * @param service null where the charge belongs to no one service
     */
    record Charge(
            String key,
            long entered,
            ChargeKind kind,
            LocalDate date,
            @Nullable LocalDate due,
            Money amount,
            @Nullable Long service)
            implements Event {}

    /** @param aimedAt the charge that a payment pays first, or that an allowance lowers */
    record Credit(
            String key,
            long entered,
            Kind kind,
            LocalDate date,
            Money amount,
            @Nullable String aimedAt) implements Event {

        /** Where a credit came from. */
        public enum Kind {
            PAYMENT,
            /** Granted by the utility, as an adjustment or a correction is. */
            ALLOWANCE,
            /** It clears the books, and pays nothing. */
            WRITE_OFF
        }
    }

    /**
     * Undoes a charge or credit, which then counts as never made.
     *
     * @param amount what it adds to the balance
     */
    record Reversal(String of, LocalDate date, Money amount) implements Event {}

    /** Says that a payment was reversed because the bank did not honor it. */
    record Returned(String payment) implements Event {}

    /** How a bill divides among services. */
    record BillParts(String bill, Map<Long, Money> byService, boolean closing) implements Event {}

    /** A bill for the days of one that was cancelled. It takes that one's place in a plan or an extension. */
    record Rebill(String bill, String replaces) implements Event {}

    /** The share of an allowance that lowers one charge, as where a correction refunds several bills. */
    record Lowering(String credit, String charge, Money amount) implements Event {}

    /**
     * Says that a charge is a late charge.
     *
     * @param name the same whenever it is worked out again
     * @param replaced whether it was reversed because it was worked out again, and not waived
     */
    record LateCharge(String charge, String name, boolean replaced) implements Event {}

    /** Says that a charge corrects earlier bills. */
    record BackBill(String charge, Debt.BackBill corrects) implements Event {}

    /** Says that a charge was moved here from a service of another class. */
    record OtherClass(String charge) implements Event {}

    /**
     * A step in budget billing.
     *
     * @param bill null where budget billing ends with no settlement
     * @param putOff the charges so far, less the budget amounts so far
     */
    record Budget(@Nullable String bill, LocalDate date, Money putOff) implements Event {}

    /**
     * An agreement to pay some charges by installments.
     *
     * @param repayment whether it is time that the book gives for a correction, which cannot be broken
     */
    record Plan(
            long id,
            boolean repayment,
            LocalDate signed,
            Set<String> charges,
            List<Plans.Sum> installments,
            @Nullable LocalDate closedOn,
            @Nullable PlanState closedAs)
            implements Event {}

    /** More time to pay some charges, through the day {@code until}. */
    record Extension(Set<String> charges, LocalDate granted, LocalDate until) implements Event {}

    /**
     * One round of a dispute.
     *
     * @param until the first day on which it is no longer open
     */
    record Dispute(
            String charge,
            LocalDate received,
            LocalDate raised,
            LocalDate from,
            @Nullable LocalDate until,
            @Nullable LocalDate unableSince)
            implements Event {

        boolean isOpenOn(LocalDate day) {
            return within(day, from, until);
        }
    }

    /**
     * A notice that has not been withdrawn.
     *
     * @param services those that it was for; empty for all
     * @param asked the payment that it named
     * @param after the last ledger entry that its amount allowed for
     */
    record Noticed(long id, GivenNotice given, Set<Long> services, Money asked, long after) implements Event {

        /** Whether its amount had not allowed for a credit. */
        boolean isFollowedBy(Credit credit) {
            return credit.date().isAfter(given.sentOn()) || credit.entered() > after;
        }

        boolean isFor(long service) {
            return services.isEmpty() || services.contains(service);
        }
    }

    /** A notice that turned out to have had nothing past due to be about. It supports no later shut-off. */
    record Withdrawn(Noticed notice) implements Event {}

    /** @param until the first day on which the circumstance no longer holds */
    record Household(
            Circumstance kind, LocalDate since, @Nullable LocalDate until) implements Event {

        boolean holdsOn(LocalDate day) {
            return within(day, since, until);
        }
    }

    /** What staff found at a service. */
    record Finding(long service, AccountFacts.Violation violation) implements Event {}

    /** A service was shut off. */
    record ShutOff(
            long id,
            long service,
            String ground,
            boolean forDebt,
            LocalDate date,
            @Nullable LocalDate restored,
            boolean wrongful)
            implements Event {

        boolean lastsOn(LocalDate day) {
            return within(day, date, restored);
        }
    }

    private static boolean within(LocalDate day, LocalDate from, @Nullable LocalDate until) {
        return !from.isAfter(day) && (until == null || until.isAfter(day));
    }
}

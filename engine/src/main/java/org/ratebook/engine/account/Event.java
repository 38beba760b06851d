package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.engine.terms.ChargeKind;

/** A fact about an account. Charges and credits are named by their ledger keys. */
public sealed interface Event {

    /**
     * An amount owed. A zero bill is still a charge, since earlier fees fall due with it.
     *
     * @param entered its sequence in the ledger, used only to tell whether a bill could have included it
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

    /** @param appliesTo the charge that a payment pays first, or that an allowance lowers */
    record Credit(
            String key,
            long entered,
            Kind kind,
            LocalDate date,
            Money amount,
            @Nullable String appliesTo) implements Event {

        public enum Kind {
            PAYMENT,
            /** A credit granted by the utility, such as an adjustment or a correction. */
            ALLOWANCE,
            /** Removes the debt from the balance, but does not count as payment. */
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
    record PaymentReturned(String payment) implements Event {}

    /** How a bill divides among services. */
    record BillParts(String bill, Map<Long, Money> byService, boolean closing) implements Event {}

    /** A bill that replaces a cancelled one, including in any plan or extension. */
    record Rebill(String bill, String replaces) implements Event {}

    /** The share of an allowance that lowers one charge, as where a correction refunds several bills. */
    record Reduction(String credit, String charge, Money amount) implements Event {}

    /**
     * Says that a charge is a late charge.
     *
     * @param name an id that stays the same across recalculations
     * @param replaced whether it was reversed by a recalculation rather than waived
     */
    record LateCharge(String charge, String name, boolean replaced) implements Event {}

    /** Says that a charge corrects earlier bills. */
    record BackBill(String charge, Debt.BackBill corrects) implements Event {}

    /** Says that a charge was moved here from a service of another class. */
    record CrossClassTransfer(String charge) implements Event {}

    /**
     * The budget billing balance as of one bill.
     *
     * @param bill null where budget billing ends with no settlement
     * @param deferred the deferred balance: the charges so far, less the budget amounts so far
     */
    record Budget(@Nullable String bill, LocalDate date, Money deferred) implements Event {}

    /**
     * An agreement to pay some charges by installments.
     *
     * @param repayment whether it is the book's repayment period for a back-bill, which cannot be broken
     */
    record Plan(
            long id,
            boolean repayment,
            LocalDate signed,
            Set<String> charges,
            List<PlanRules.DatedAmount> installments,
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
     * @param services the services that it covers; empty for all
     * @param asked the amount that it demanded
     * @param after the last ledger entry included in that amount
     */
    record NoticeGiven(long id, GivenNotice given, Set<Long> services, Money asked, long after) implements Event {

        /** Whether a credit came too late to be included in the notice's amount. */
        boolean isFollowedBy(Credit credit) {
            return credit.date().isAfter(given.sentOn()) || credit.entered() > after;
        }

        boolean isFor(long service) {
            return services.isEmpty() || services.contains(service);
        }
    }

    /** A notice withdrawn because nothing turned out to be past due. It cannot support a later shut-off. */
    record NoticeWithdrawn(NoticeGiven notice) implements Event {}

    /** @param until the first day on which the circumstance no longer holds */
    record Household(
            Circumstance kind, LocalDate since, @Nullable LocalDate until) implements Event {

        boolean holdsOn(LocalDate day) {
            return within(day, since, until);
        }
    }

    /** A violation that staff found at a service. */
    record ViolationFound(long service, ShutOffFacts.Violation violation) implements Event {}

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

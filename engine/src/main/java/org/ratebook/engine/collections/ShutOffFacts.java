package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * The facts that decide the notices and shut-off of one service.
 *
 * @param debts every bill not fully paid, past due or not
 * @param disputes those still open, including any whose bill has been paid
 * @param plans those kept or broken; one that was paid off or replaced is left out
 * @param monthlyBill the account's average monthly bill
 */
public record ShutOffFacts(
        List<Debt> debts,
        List<Violation> violations,
        List<GivenNotice> notices,
        List<Dispute> disputes,
        List<Extension> extensions,
        List<Plan> plans,
        Set<Circumstance> circumstances,
        Money monthlyBill) {

    public ShutOffFacts {
        debts = List.copyOf(debts);
        violations = List.copyOf(violations);
        notices = List.copyOf(notices);
        disputes = List.copyOf(disputes);
        extensions = List.copyOf(extensions);
        plans = List.copyOf(plans);
        circumstances = Set.copyOf(circumstances);
    }

    /**
     * A ground for shut-off other than an unpaid bill, as found by staff.
     *
     * @param id distinct from the id of any debt
     */
    public record Violation(
            String id,
            String ground,
            LocalDate found,
            @Nullable LocalDate cured) {

        public boolean standsOn(LocalDate day) {
            return !found.isAfter(day) && (cured == null || cured.isAfter(day));
        }
    }

    /** A dispute of one bill, which the customer received on one day and questioned on another. */
    public record Dispute(String bill, LocalDate received, LocalDate raised, DisputedSum sum) {}

    /** What the customer has done about the sum in dispute. */
    public enum DisputedSum {
        WITHHELD,
        /** Paid under protest or in trust. */
        PAID,
        /** The customer has reported being unable to pay it. */
        UNAFFORDABLE
    }

    /** More time to pay some bills, through the day {@code until}. */
    public record Extension(Set<String> bills, LocalDate until) {}

    /** A payment plan for some bills. */
    public record Plan(Set<String> bills, @Nullable LocalDate brokenOn) {

        boolean isKept(LocalDate day) {
            return brokenOn == null || brokenOn.isAfter(day);
        }
    }

    ShutOffFacts with(GivenNotice notice) {
        List<GivenNotice> all = new ArrayList<>(notices);
        all.add(notice);
        return new ShutOffFacts(debts, violations, all, disputes, extensions, plans, circumstances, monthlyBill);
    }

    /** Whether a notice covers a bill that is still past due, and has not been reopened since the notice was sent. */
    public boolean isStillAboutDebt(GivenNotice notice, LocalDate day) {
        return debts.stream()
                .anyMatch(debt -> debt.isPastDue(day)
                        && notice.subjects().contains(debt.id())
                        && (debt.reopenedOn() == null || !debt.reopenedOn().isAfter(notice.sentOn())));
    }

    public boolean isStillAboutViolation(GivenNotice notice, LocalDate day) {
        return violations.stream()
                .anyMatch(violation ->
                        violation.standsOn(day) && notice.subjects().contains(violation.id()));
    }
}

package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.terms.ShutOffTerms;

/**
 * A possible cause of shut-off on one day: an unpaid bill or a violation. Each needs its own notices, so paying one
 * bill never carries its notices over to another.
 *
 * @param ground derived from the facts, never chosen by staff
 * @param grounds the grounds whose notices it needs
 * @param begins the day that the bill became past due, or the violation was found
 * @param noticesFrom the first day on which a notice counts: a broken plan or a reversed payment ends the earlier ones
 * @param arose the day that its present ground arose, which is later after a broken plan or a returned payment
 */
record ShutOffCause(
        String id,
        String ground,
        Set<String> grounds,
        LocalDate begins,
        LocalDate noticesFrom,
        LocalDate arose,
        @Nullable Debt debt) {

    static ShutOffCause of(ShutOffFacts.Violation violation) {
        return new ShutOffCause(
                violation.id(),
                violation.ground(),
                Set.of(violation.ground()),
                violation.found(),
                violation.found(),
                violation.found(),
                null);
    }

    static ShutOffCause of(Debt debt, ShutOffFacts facts, ShutOffRules rules, LocalDate day) {
        LocalDate pastDue = debt.due().plusDays(1);
        Optional<LocalDate> broken = facts.plans().stream()
                .filter(plan -> plan.bills().contains(debt.id()) && !plan.isKept(day))
                .flatMap(plan -> Stream.ofNullable(plan.brokenOn()))
                .max(Comparator.naturalOrder());
        Optional<LocalDate> returned = Optional.ofNullable(debt.returnedOn()).filter(on -> !on.isAfter(day));
        String ground = broken.isPresent()
                ? ShutOffTerms.BROKEN_PLAN
                : returned.isPresent() ? ShutOffTerms.RETURNED_PAYMENT : ShutOffTerms.NON_PAYMENT;
        LocalDate noticesFrom =
                LatestDate.among(pastDue, Stream.concat(broken.stream(), Stream.ofNullable(debt.reopenedOn())));
        LocalDate arose = LatestDate.of(noticesFrom, broken.or(() -> returned).orElse(pastDue));
        return rules.lists(ground)
                ? new ShutOffCause(debt.id(), ground, Set.of(ground), pastDue, noticesFrom, arose, debt)
                : new ShutOffCause(
                        debt.id(),
                        ShutOffTerms.NON_PAYMENT,
                        Set.copyOf(List.of(ground, ShutOffTerms.NON_PAYMENT)),
                        pastDue,
                        noticesFrom,
                        arose,
                        debt);
    }

    /** Its description in an objection. */
    String name() {
        return debt == null ? "the finding of " + begins : "the bill of " + debt.presented();
    }
}

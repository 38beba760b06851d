package org.ratebook.engine.terms;

import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * Who belongs on which schedule, how customers change, and what resuming costs.
 *
 * @param demand the book's quantity that limits know as {@code demand}
 * @param use the one that they know as {@code use}; left out, it is what the meter counts
 * @param elected absent where customers have no right to choose
 */
public record ScheduleTerms(
        @Nullable String demand,
        @Nullable String use,
        List<Limit> limits,
        @Nullable Election elected,
        @Nullable Resuming resuming)
        implements SelfChecking {

    /** The most months that any limit looks at; zero when none depends on use or demand. */
    public int monthsLookedAt() {
        return limits.stream()
                .map(Limit::ofLast)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .max()
                .orElse(0);
    }

    @Override
    public void check(BookFindings findings) {
        Stream.of(demand, use).filter(Objects::nonNull).forEach(findings::quantity);
        for (Limit limit : limits) {
            if (demand == null && limit.when().names().contains("demand")) {
                findings.add(
                        limit,
                        "the limit is on demand, and no quantity is named for that",
                        "Add 'demand' under schedule-changes.");
            }
            limit.schedules().forEach(findings::schedule);
            limit.moveTo().forEach(findings::schedule);
        }
        if (resuming != null) {
            resuming.schedules().forEach(findings::schedule);
        }
    }

    /**
     * A condition that makes a service ineligible for some schedules. With {@code inMonths} it is judged on each recent
     * month's {@code demand} and {@code use}; without, on the service's class and inputs.
     *
     * @param ofLast how many recent months are looked at
     * @param averaged whether the average of those months is judged instead, once there are {@code inMonths} of them
     * @param optional whether the customer is only free to move, rather than moved
     * @param mandatory whether the tariff itself moves the service, so that staff cannot leave it
     * @param moveTo the schedules that may take the service, the likeliest first
     */
    @SuppliedNames({"demand", "use"})
    public record Limit(
            List<String> schedules,
            Formula when,
            @Nullable Integer inMonths,
            @Nullable Integer ofLast,
            boolean averaged,
            boolean optional,
            boolean mandatory,
            List<String> moveTo,
            String says,
            String clause) {

        public Limit {
            if (mandatory && (optional || moveTo.isEmpty())) {
                throw new Refusal(
                        "a mandatory limit must move the service somewhere", "Give it a 'move-to', and no 'optional'.");
            }
            if ((inMonths == null) != (ofLast == null)
                    || (inMonths != null && ofLast != null && (inMonths < 1 || inMonths > ofLast))) {
                throw new Refusal(
                        "'in-months' and 'of-last' do not fit together",
                        "Give both, as in-months: 3 and of-last: 12, or neither.");
            }
        }
    }

    /** A change of schedule that the customer asks for. */
    @SuppliedNames({
        "requested",
        "periods-billed",
        "changed-before",
        "last-change",
        "new-schedule",
        "operations-changed",
        "in-writing"
    })
    public record Election(List<Provision> bars, Start starts, String clause) {}

    /** When an elected schedule takes over. */
    public enum Start {
        /** From the start of the billing period in which it was asked for. */
        THIS_PERIOD,
        /** From the next regular reading. */
        NEXT_READ
    }

    /**
     * A customer who returns to the same premises soon enough pays the idle months' bills at zero use.
     *
     * @param set inputs and values that those bills need, but that do not matter at no use
     */
    @SuppliedNames({"month-days"})
    public record Resuming(Period within, List<String> schedules, Map<String, Formula> set, String clause) {}
}

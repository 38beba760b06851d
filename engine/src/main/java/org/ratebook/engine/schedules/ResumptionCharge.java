package org.ratebook.engine.schedules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.engine.terms.ScheduleTerms;
import org.ratebook.engine.usage.Usage;

/** The charge for resuming service at the same premises soon after stopping: the idle months' bills at zero use. */
public final class ResumptionCharge {

    private ResumptionCharge() {}

    /**
     * The charge for resuming on the context's date; empty if the schedule has none or the break was too long. The idle
     * time is priced month by month from the day of stopping, at the rates then in force.
     *
     * @param resumed its inputs are those of the service that stopped
     */
    public static Optional<Assessment> charge(RuleContext resumed, String schedule, LocalDate stopped) {
        ScheduleTerms changes = resumed.terms().scheduleChanges();
        ScheduleTerms.Resuming terms = changes == null ? null : changes.resuming();
        if (terms == null
                || !terms.schedules().contains(schedule)
                || resumed.on().isAfter(stopped.plus(terms.within()))) {
            return Optional.empty();
        }
        Usage none = Usage.of(ScheduleNeeds.of(resumed.book(), schedule).registers().keySet().stream()
                .collect(Collectors.toMap(register -> register, register -> BigDecimal.ZERO)));
        Money total = Money.ZERO;
        List<String> steps = new ArrayList<>();
        for (int month = 0; stopped.plusMonths(month).isBefore(resumed.on()); month++) {
            LocalDate from = stopped.plusMonths(month);
            LocalDate monthEnd = stopped.plusMonths(month + 1L);
            boolean partial = resumed.on().isBefore(monthEnd);
            BillingPeriod period = new BillingPeriod(from, partial ? resumed.on() : monthEnd, false, partial);
            Scope scope = resumed.scope().with("month-days", ChronoUnit.DAYS.between(from, monthEnd));
            Map<String, String> inputs = new HashMap<>(resumed.inputs());
            terms.set()
                    .forEach((name, formula) -> inputs.put(
                            name, scope.number(formula).toBigDecimal().toPlainString()));
            Money idle = Rater.prepare(resumed.book(), schedule, period, inputs, resumed.values())
                    .rate(none)
                    .total();
            steps.add(from + " to " + period.to() + ", at no use: " + idle.display());
            total = total.plus(idle);
        }
        return total.signum() > 0
                ? Optional.of(
                        new Assessment("resuming", "Charges for the idle time", total, terms.clause(), false, steps))
                : Optional.empty();
    }
}

package org.ratebook.office.portal.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.book.Schedule;
import org.ratebook.engine.calendar.TimeOfUse;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.engine.rating.PeriodRates;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.tariffs.Edition;

/**
 * Estimates a month's bill from today, at today's prices, with the engine that prices real bills.
 *
 * @param use the questions about metered use
 * @param facts the questions about the service
 */
public record BillEstimator(
        Edition edition, String scheduleId, BillingPeriod period, Map<String, Input> use, Map<String, Input> facts) {
    /** A bill, or why there is none. */
    public record Estimate(@Nullable RatedBill bill, List<String> problems) {}

    public static BillEstimator of(Edition edition, String scheduleId, LocalDate today) {
        Book book = edition.book();
        ScheduleNeeds needs = ScheduleNeeds.of(book, scheduleId);
        Map<String, Input> use = new LinkedHashMap<>(needs.registers());
        Map<String, Input> facts = new LinkedHashMap<>(needs.inputs());
        facts.remove("cycle-days");
        // The bill shows the converted quantity, so the customer is not asked for the figures behind it.
        book.quantitiesOf(book.schedule(scheduleId)).forEach((name, quantity) -> {
            Formula conversion = quantity instanceof Quantity.Metered metered ? metered.otherwise() : null;
            if (conversion != null && use.containsKey(name)) {
                use.keySet().removeAll(conversion.names());
                facts.keySet().removeAll(conversion.names());
            }
        });
        BillingPeriod month = BillingPeriod.regular(today, today.plusMonths(1));
        book.quantitiesOf(book.schedule(scheduleId))
                .forEach((name, quantity) -> use.keySet().removeAll(notAsked(book, month, name, quantity, needs)));
        return new BillEstimator(edition, scheduleId, month, use, facts);
    }

    /** The registers not to ask for: time-of-use periods that are out of season all month, and the periods' total. */
    private static Set<String> notAsked(
            Book book, BillingPeriod month, String name, Quantity quantity, ScheduleNeeds needs) {
        Set<String> registers = new HashSet<>();
        for (TimeOfUse hours : book.timeOfUse().values()) {
            for (String period : hours.periods().keySet()) {
                if (month.from().datesUntil(month.to()).noneMatch(day -> hours.inSeason(period, day, book.seasons()))) {
                    registers.add(quantity.register(name, period));
                }
            }
            if (quantity instanceof Quantity.Metered
                    && hours.periods().keySet().stream()
                            .allMatch(period -> needs.registers().containsKey(quantity.register(name, period)))) {
                registers.add(name);
            }
        }
        return registers;
    }

    public Schedule schedule() {
        return edition.book().schedule(scheduleId);
    }

    /** Only what was asked for is read, so a visitor cannot set a price. Use that is left blank counts as none. */
    public Estimate estimate(Map<String, String> answers) {
        List<String> problems = new ArrayList<>();
        Map<String, BigDecimal> registers = new HashMap<>();
        Map<String, String> inputs = new HashMap<>();
        use.forEach((name, input) -> registers.put(
                name,
                checked(input, answers.get(name), problems).map(Exact::decimal).orElse(BigDecimal.ZERO)));
        facts.forEach((name, input) ->
                checked(input, answers.get(name), problems).ifPresent(answer -> inputs.put(name, answer)));
        if (!problems.isEmpty()) {
            return new Estimate(null, problems);
        }
        try {
            PeriodRates rates =
                    Rater.prepare(edition.book(), scheduleId, period, inputs, edition.values(), period.from());
            return new Estimate(rates.rate(Usage.of(registers)), List.of());
        } catch (Refusal refusal) {
            return new Estimate(
                    null,
                    refusal.problems().stream()
                            .map(this::forThePublic)
                            .distinct()
                            .toList());
        }
    }

    /** Rewords a problem for a customer, since the engine's remedies are written for staff. */
    private String forThePublic(Problem problem) {
        return facts.entrySet().stream()
                .filter(fact -> problem.toString().contains(fact.getKey()))
                .map(fact -> fact.getValue().label() + ": Please fill this in.")
                .findFirst()
                .orElse("Not all of today's prices have been set, so we cannot estimate this bill yet.");
    }

    private static Optional<String> checked(Input input, @Nullable String answer, List<String> problems) {
        if (answer == null || answer.isBlank()) {
            return Optional.empty();
        }
        String plain = answer.strip().replaceAll("(?<=\\d),(?=\\d{3}(\\D|$))", "");
        try {
            input.read(plain);
            return Optional.of(plain);
        } catch (Refusal refusal) {
            problems.add(input.label() + ": " + refusal.getMessage());
            return Optional.empty();
        }
    }
}

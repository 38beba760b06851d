package org.ratebook.engine.book;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.calendar.Holidays;
import org.ratebook.engine.calendar.Season;
import org.ratebook.engine.calendar.TimeOfUse;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Outcome;
import org.ratebook.engine.formula.Rule;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.schema.Derived;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.engine.terms.SupplyTerms;
import org.ratebook.engine.terms.Terms;
import org.ratebook.engine.works.Construction;
import org.ratebook.engine.works.WorkType;

/**
 * One utility's adopted tariff.
 *
 * @param zone the time zone of its days and hours
 * @param sources the adopted documents that it was written from
 * @param riders lists of charges that several schedules add to their own
 * @param proration how a period that is not a regular month is billed; left out, every period is one month
 * @param coverage how each clause of the tariff is implemented; see {@link Coverage}
 * @param vocabulary the names that formulas can use, among them every register and every figure of an earlier month
 */
@Supported
public record Book(
        String id,
        String name,
        String utility,
        ZoneId zone,
        List<String> sources,
        Map<String, Input> inputs,
        Map<String, ValueSpec> values,
        Map<String, Rule> rules,
        Map<String, Holidays> holidays,
        Map<String, Season> seasons,
        Map<String, TimeOfUse> timeOfUse,
        Map<String, Quantity> quantities,
        @Nullable Proration proration,
        Map<String, List<Charge>> riders,
        Map<String, Schedule> schedules,
        @Nullable ApplicationTerms applications,
        @Nullable SupplyTerms supply,
        @Nullable Terms terms,
        Map<String, Construction.Part> workParts,
        Map<String, WorkType> works,
        List<Example> examples,
        Map<String, ClauseTreatment> coverage,
        List<Interpretation> readings,
        @Derived Vocabulary vocabulary) {
    public Book {
        Map<String, Input> all = new LinkedHashMap<>(inputs);
        declareRegisters(all, quantities, timeOfUse);
        for (Schedule schedule : schedules.values()) {
            declareRegisters(all, schedule.quantities(), timeOfUse);
            all.putAll(LookBack.of(schedule.quantitiesWith(quantities), schedule.chargesWith(riders))
                    .figures());
        }
        vocabulary = new Vocabulary(Collections.unmodifiableMap(all), values, rules);
    }

    /** All that the book says apart from prices; {@link Terms#NONE} if it says nothing. */
    @Override
    public Terms terms() {
        return terms == null ? Terms.NONE : terms;
    }

    /** Its worksheets, curtailment and fund; {@link SupplyTerms#NONE} if it has none. */
    @Override
    public SupplyTerms supply() {
        return supply == null ? SupplyTerms.NONE : supply;
    }

    public Construction construction() {
        return new Construction(workParts, works);
    }

    /** The schedule with this id, or a {@link Refusal} that lists the choices. */
    public Schedule schedule(String scheduleId) {
        Schedule schedule = schedules.get(scheduleId);
        if (schedule == null) {
            throw new Refusal(
                    id + " has no schedule '" + scheduleId + "'", Names.suggest(scheduleId, schedules.keySet()));
        }
        return schedule;
    }

    /** The rate factor of this name, or a {@link Refusal} that lists the choices. */
    public ValueSpec value(String valueName) {
        ValueSpec value = values.get(valueName);
        if (value == null) {
            throw new Refusal(id + " has no value '" + valueName + "'", Names.suggest(valueName, values.keySet()));
        }
        return value;
    }

    /** A schedule's own charges and then its riders', in the order that they are billed. */
    public List<Charge> chargesOf(Schedule schedule) {
        return schedule.chargesWith(riders);
    }

    /** The book's quantities, with those that the schedule measures in its own way. */
    public Map<String, Quantity> quantitiesOf(Schedule schedule) {
        return schedule.quantitiesWith(quantities);
    }

    /** The time-of-use definition that has a period of this name. */
    public Optional<TimeOfUse> timeOfUseWith(@Nullable String period) {
        return timeOfUse.values().stream()
                .filter(hours -> period != null && hours.periods().containsKey(period))
                .findFirst();
    }

    /** What the book's formulas see on a date; a {@link Refusal} names each input that is unknown or malformed. */
    public Scope scope(Map<String, String> given, DatedValues supplied, LocalDate on) {
        return Scope.of(vocabulary, given, supplied, on)
                .withCalendar((name, day) -> CalendarVariables.value(this, name, day));
    }

    /**
     * Works out one of the book's rules, by its version and the values of a date; {@link LocalDate#MAX} takes the newest.
     *
     * @throws Refusal if there is no such rule, or an input that it needs is missing or malformed
     */
    public Outcome workOut(String rule, Map<String, String> given, DatedValues supplied, LocalDate on) {
        return scope(given, supplied, on).run(rule);
    }

    /** Each quantity, whole or by time-of-use period, can be given as an input. */
    private static void declareRegisters(
            Map<String, Input> inputs, Map<String, Quantity> quantities, Map<String, TimeOfUse> timeOfUse) {
        quantities.forEach((name, quantity) -> {
            inputs.putIfAbsent(quantity.register(name, null), Input.quantity(quantity.label(), quantity.unit()));
            for (TimeOfUse hours : timeOfUse.values()) {
                for (String period : hours.periods().keySet()) {
                    inputs.putIfAbsent(
                            quantity.register(name, period),
                            Input.quantity(quantity.label() + ", " + period, quantity.unit()));
                }
            }
        });
    }
}

package org.ratebook.engine.book;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.calendar.Holidays;
import org.ratebook.engine.calendar.Season;
import org.ratebook.engine.calendar.TimeOfUse;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.Rule;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.terms.ApplicationTerms;
import org.ratebook.engine.terms.SupplyTerms;
import org.ratebook.engine.terms.Terms;
import org.ratebook.engine.works.Construction;
import org.ratebook.engine.works.Work;

/**
 * One utility's adopted tariff.
 *
 * @param zone where its days and hours are told
 * @param sources the adopted documents that it was written from
 * @param riders lists of charges that several schedules add to their own
 * @param proration how a period that is not a regular month is billed; left out, every period is one month
 * @param coverage what becomes of each clause of the tariff; see {@link Coverage}
 */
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
        Map<String, Work> works,
        List<Example> examples,
        Map<String, Treatment> coverage,
        List<Reading> readings) {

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

    /** The kinds of work, with the parts that they share. */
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

    /** The dated value of this name, or a {@link Refusal} that lists the choices. */
    public ValueSpec value(String valueName) {
        ValueSpec value = values.get(valueName);
        if (value == null) {
            throw new Refusal(id + " has no value '" + valueName + "'", Names.suggest(valueName, values.keySet()));
        }
        return value;
    }

    /** A schedule's own charges and then its riders', in the order that they are billed. */
    public List<Charge> chargesOf(Schedule schedule) {
        List<Charge> charges = new ArrayList<>(schedule.charges());
        schedule.riders().forEach(rider -> charges.addAll(riders.getOrDefault(rider, List.of())));
        return charges;
    }

    /** The book's quantities, with those that the schedule measures in its own way. */
    public Map<String, Quantity> quantitiesOf(Schedule schedule) {
        Map<String, Quantity> all = new LinkedHashMap<>(quantities);
        all.putAll(schedule.quantities());
        return all;
    }

    /** The division of hours that has a period of this name. */
    public Optional<TimeOfUse> timeOfUseWith(@Nullable String period) {
        return timeOfUse.values().stream()
                .filter(hours -> period != null && hours.periods().containsKey(period))
                .findFirst();
    }

    /** The names that formulas can use. Each quantity, whole or by time-of-use period, can be given as an input. */
    public Vocabulary vocabulary() {
        Map<String, Input> all = new LinkedHashMap<>(inputs);
        BiConsumer<String, Quantity> declare = (quantityName, quantity) -> {
            all.putIfAbsent(quantity.register(quantityName, null), Input.quantity(quantity.label(), quantity.unit()));
            timeOfUse
                    .values()
                    .forEach(hours -> hours.periods()
                            .keySet()
                            .forEach(period -> all.putIfAbsent(
                                    quantity.register(quantityName, period),
                                    Input.quantity(quantity.label() + ", " + period, quantity.unit()))));
        };
        quantities.forEach(declare);
        schedules.values().forEach(schedule -> schedule.quantities().forEach(declare));
        schedules
                .values()
                .forEach(schedule -> all.putAll(History.of(this, schedule).figures()));
        return new Vocabulary(all, values, rules);
    }

    /** What the book's formulas see on a date; a {@link Refusal} names each input that is unknown or malformed. */
    public Scope scope(Map<String, String> given, DatedValues supplied, LocalDate on) {
        // Naming every register costs more than most decisions do, so it is done only when one may have been given.
        boolean plain = inputs.keySet().containsAll(given.keySet());
        return Scope.of(plain ? new Vocabulary(inputs, values, rules) : vocabulary(), given, supplied, on);
    }
}

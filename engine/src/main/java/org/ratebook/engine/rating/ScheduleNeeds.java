package org.ratebook.engine.rating;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Supported;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.LookBack;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.book.Schedule;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.formula.Vocabulary;

/**
 * What a schedule can ask for, so that a form or an import knows what to collect.
 *
 * @param inputs facts about the service, including any agreed figure for an unmetered quantity
 * @param values the rate factors that the utility supplies
 * @param registers the figures that a meter may supply for a period, totals before time-of-use registers
 * @param needsIntervals whether it needs intervals, or time-of-use and demand registers, rather than one total
 * @param history what its ratchets and yearly minimum ask about earlier months
 */
@Supported
public record ScheduleNeeds(
        Map<String, Input> inputs,
        Map<String, ValueSpec> values,
        Map<String, Input> registers,
        boolean needsIntervals,
        LookBack history) {

    public static ScheduleNeeds of(Book book, String scheduleId) {
        Schedule schedule = book.schedule(scheduleId);
        Map<String, Quantity> quantities = book.quantitiesOf(schedule);
        Vocabulary vocabulary = book.vocabulary();
        Set<String> names = new LinkedHashSet<>();
        Set<String> byPeriod = new LinkedHashSet<>();
        Set<String> whole = new LinkedHashSet<>();
        for (Charge charge : book.chargesOf(schedule)) {
            List<String> mentioned = mentionedBy(charge);
            names.addAll(mentioned);
            whole.addAll(vocabulary.dependenciesOf(mentioned));
            if (charge instanceof Charge.PerUnit priced && quantities.get(priced.per()) != null) {
                boolean hourly = book.timeOfUseWith(priced.during()).isPresent();
                (hourly ? byPeriod : whole)
                        .add(
                                hourly
                                        ? quantities.get(priced.per()).register(priced.per(), priced.during())
                                        : priced.per());
                names.add(priced.per());
                if (quantities.get(priced.per()) instanceof Quantity.Metered net && net.netOf() != null) {
                    (hourly ? byPeriod : whole).add(hourly ? net.register(net.netOf(), priced.during()) : net.netOf());
                    names.add(net.netOf());
                }
            }
        }
        if (book.proration() != null) {
            names.addAll(book.proration().when().names());
            names.addAll(book.proration().daysPerMonth().names());
        }
        Set<String> registers = new LinkedHashSet<>();
        Set<String> agreed = new LinkedHashSet<>();
        boolean demand = false;
        for (Deque<String> waiting = new ArrayDeque<>(vocabulary.dependenciesOf(names)); !waiting.isEmpty(); ) {
            String name = waiting.remove();
            Quantity quantity = quantities.get(name);
            names.add(name);
            if (quantity != null) {
                Set<String> sources = vocabulary.dependenciesOf(sourcesOf(quantity));
                sources.stream().filter(names::add).forEach(waiting::add);
                whole.addAll(sources);
                demand |= quantity instanceof Quantity.Demand;
                if (whole.contains(name)) {
                    (quantity instanceof Quantity.Deemed ? agreed : registers).add(quantity.register(name, null));
                }
            }
        }
        registers.addAll(byPeriod);
        Map<String, Input> inputs = pick(book.inputs(), names);
        inputs.putAll(pick(vocabulary.inputs(), agreed));
        return new ScheduleNeeds(
                inputs,
                pick(book.values(), names),
                pick(vocabulary.inputs(), registers),
                demand || !byPeriod.isEmpty(),
                LookBack.of(book, schedule));
    }

    /** Whether the schedule needs a meter at all. */
    public boolean metered() {
        return !registers.isEmpty();
    }

    private static List<String> mentionedBy(Charge charge) {
        List<Dated<Formula>> formulas = new ArrayList<>(charge.prices().values());
        List<String> names =
                new ArrayList<>(charge.when() == null ? Set.of() : charge.when().names());
        if (charge instanceof Charge.Tiered tiered) {
            tiered.tiers().stream()
                    .flatMap(tier -> Stream.ofNullable(tier.upTo()))
                    .forEach(formulas::add);
            names.add(tiered.tiersPer());
        } else if (charge instanceof Charge.Flat flat && flat.forEach() != null) {
            names.add(flat.forEach());
        }
        formulas.forEach(dated -> dated.versions().values().forEach(formula -> names.addAll(formula.names())));
        return names;
    }

    private static Set<String> sourcesOf(Quantity quantity) {
        Stream<@Nullable Formula> formulas = quantity instanceof Quantity.Metered metered
                ? Stream.of(metered.otherwise())
                : quantity instanceof Quantity.Demand demand
                        ? Stream.of(demand.atLeast(), demand.times())
                        : Stream.of(((Quantity.Deemed) quantity).deemed());
        return formulas.filter(Objects::nonNull)
                .flatMap(formula -> formula.names().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static <T> Map<String, T> pick(Map<String, T> declared, Set<String> names) {
        Map<String, T> picked = new LinkedHashMap<>(declared);
        picked.keySet().retainAll(names);
        return picked;
    }
}

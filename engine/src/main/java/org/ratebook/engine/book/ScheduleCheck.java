package org.ratebook.engine.book;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.calendar.TimeOfUse;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.usage.Flow;

/** Checks the references among schedules, charges, quantities and time-of-use periods. */
final class ScheduleCheck {
    private final Book book;
    private final BookFindings findings;
    private final Vocabulary vocabulary;
    private final Set<String> seasonsAndPeriods;

    private ScheduleCheck(Book book, BookFindings findings) {
        this.book = book;
        this.findings = findings;
        this.vocabulary = book.vocabulary();
        this.seasonsAndPeriods = new LinkedHashSet<>(book.seasons().keySet());
    }

    static void run(Book book, BookFindings findings) {
        ScheduleCheck check = new ScheduleCheck(book, findings);
        book.timeOfUse().values().forEach(check::hours);
        book.quantities().forEach((name, quantity) -> check.quantity(name, quantity, book.quantities()));
        book.schedules().values().forEach(check::schedule);
    }

    private void hours(TimeOfUse hours) {
        if (hours.holidays() != null) {
            findings.holidays(hours.holidays());
        }
        hours.checkCoverage(book.seasons(), findings);
        for (String period : hours.periods().keySet()) {
            if (!seasonsAndPeriods.add(period)) {
                findings.add(period, "'" + period + "' already names a season or period", "Give it a name of its own.");
            }
        }
    }

    private void schedule(Schedule schedule) {
        schedule.riders()
                .forEach(rider ->
                        findings.requireKnown(rider, "rider", book.riders().keySet()));
        Map<String, Quantity> quantities = book.quantitiesOf(schedule);
        schedule.quantities().forEach((name, quantity) -> quantity(name, quantity, quantities));
        List<Charge> charges = book.chargesOf(schedule);
        if (charges.isEmpty()) {
            findings.add(schedule, "the schedule has no charges", "List them under 'charges'.");
        }
        Set<String> above = new LinkedHashSet<>();
        for (Charge charge : charges) {
            if (charge instanceof Charge.PerUnit perUnit) {
                perUnit(perUnit, quantities);
            } else if (charge instanceof Charge.OnSubtotal onLines) {
                onLines.of().forEach(name -> findings.requireKnown(name, "earlier charge or category", above));
            }
            withoutUsage(Stream.ofNullable(charge.when()), quantities);
            if (!(charge instanceof Charge.Percentage)) {
                withoutUsage(
                        charge.prices().values().stream().flatMap(price -> price.versions().values().stream()),
                        quantities);
            }
            above.addAll(List.of(charge.name(), charge.category()));
        }
    }

    private void perUnit(Charge.PerUnit charge, Map<String, Quantity> quantities) {
        List<String> units = new ArrayList<>(quantities.keySet());
        if (charge instanceof Charge.Tiered tiered) {
            List<String> bases = new ArrayList<>(Charge.SPANS);
            bases.addAll(namesOf(Quantity.Demand.class, quantities));
            findings.requireKnown(tiered.tiersPer(), "span or demand", bases);
            if (tiered.tiersCount() == Charge.Counting.ALL_HOURS
                    && quantities.get(tiered.per()) instanceof Quantity.Demand) {
                findings.add(tiered, "the demands of different hours do not add up", "Leave 'tiers-count' out.");
            }
        } else if (charge instanceof Charge.Flat flat) {
            units.addAll(Charge.SPANS);
            if (flat.forEach() != null) {
                findings.requireKnown(flat.forEach(), "input", book.inputs().keySet());
                findings.requireKnown(flat.per(), "span, which 'for-each' needs,", Charge.SPANS);
            }
        }
        findings.requireKnown(charge.per(), "quantity", units);
        if (quantities.get(charge.per()) instanceof Quantity.Demand demand) {
            // The schedule may have overridden the demand's source quantity with an unmetered one.
            quantity(charge.per(), demand, quantities);
        }
        String during = charge.during();
        if (during != null) {
            findings.requireKnown(during, "season or time-of-use period", seasonsAndPeriods);
            Quantity quantity = quantities.get(charge.per());
            boolean hasHours = quantity instanceof Quantity.Metered || quantity instanceof Quantity.Demand;
            if (!hasHours
                    && units.contains(charge.per())
                    && book.timeOfUseWith(during).isPresent()) {
                findings.add(during, "only a metered quantity or a demand has hours", "Name a season instead.");
            }
        }
    }

    private void quantity(String name, Quantity quantity, Map<String, Quantity> quantities) {
        if (quantity instanceof Quantity.Demand demand) {
            findings.requireKnown(demand.peakOf(), "metered quantity", namesOf(Quantity.Metered.class, quantities));
            withoutUsage(Stream.of(demand.atLeast(), demand.times()).filter(Objects::nonNull), quantities);
            demand.ratchets().stream()
                    .flatMap(ratchet -> Stream.ofNullable(ratchet.setIn()))
                    .forEach(season -> findings.requireKnown(
                            season, "season", book.seasons().keySet()));
        } else if (quantity instanceof Quantity.Deemed deemed) {
            withoutUsage(Stream.of(deemed.deemed()), quantities);
        } else if (quantity instanceof Quantity.Metered metered) {
            metered(name, metered, quantities);
        }
    }

    private void metered(String name, Quantity.Metered metered, Map<String, Quantity> quantities) {
        if (metered.netOf() != null) {
            List<String> exports = quantities.keySet().stream()
                    .filter(other -> quantities.get(other) instanceof Quantity.Metered sent
                            && sent.flow() == Flow.REVERSE
                            && sent.netOf() == null
                            && sent.otherwise() == null)
                    .toList();
            findings.requireKnown(metered.netOf(), "quantity metered in reverse", exports);
        }
        if (metered.otherwise() != null) {
            for (String source : vocabulary.dependenciesOf(metered.otherwise().names())) {
                if (quantities.get(source) instanceof Quantity.Metered other && other.otherwise() != null) {
                    findings.add(
                            metered.otherwise(),
                            "'" + name + "' is converted from '" + source + "', which is itself converted",
                            "Convert from what the meter reads.");
                }
            }
        }
    }

    /** Prices and conditions are settled once for all the meters of a period, before any usage is known. */
    private void withoutUsage(Stream<Formula> formulas, Map<String, Quantity> quantities) {
        formulas.forEach(formula -> vocabulary.dependenciesOf(formula.names()).stream()
                .filter(quantities::containsKey)
                .forEach(name -> findings.add(
                        formula,
                        "this cannot depend on the usage '" + name + "'",
                        "Use tiers or a percentage instead.")));
    }

    private static List<String> namesOf(Class<? extends Quantity> kind, Map<String, Quantity> quantities) {
        return quantities.keySet().stream()
                .filter(name -> kind.isInstance(quantities.get(name)))
                .toList();
    }
}

package org.ratebook.office.accounts;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.rating.ScheduleNeeds;
import org.ratebook.engine.usage.Flow;

/**
 * The registers and interval data that a schedule requires of a meter.
 *
 * @param main the book's name for the register that a plain reading gives, such as {@code kwh} or {@code ccf}
 * @param unit that register's unit
 * @param labels each register that the schedule takes, in the book's order, with its label
 * @param demands those of the book's registers that show a peak and are reset at each read, rather than adding up
 * @param converted those that the book can work out from the main one, as therms from Ccf
 * @param known every register of the book, whether or not this schedule takes it
 * @param intervalUnits the units of the interval data that it can be billed on, in order of preference
 * @param metered false when the schedule takes no meter, or the service has an agreed quantity in place of one
 * @param needsIntervals whether the schedule needs intervals or further registers, not just one total
 */
public record MeterRequirements(
        String main,
        String unit,
        Map<String, String> labels,
        Set<String> demands,
        Set<String> converted,
        Set<String> known,
        List<String> intervalUnits,
        boolean metered,
        boolean needsIntervals,
        ZoneId zone) {

    public static MeterRequirements of(Book book, String scheduleId) {
        ScheduleNeeds needs = ScheduleNeeds.of(book, scheduleId);
        Map<String, Quantity> quantities = book.quantitiesOf(book.schedule(scheduleId));

        Set<String> demands = new HashSet<>();
        Set<String> summed = new LinkedHashSet<>();
        for (String register : needs.registers().keySet()) {
            quantities.forEach((name, quantity) -> {
                if (quantity.register(name, null).equals(wholeOf(register))) {
                    summed.add(quantity instanceof Quantity.Demand demand ? demand.peakOf() : name);
                }
            });
        }
        quantities.forEach((name, quantity) -> {
            if (quantity instanceof Quantity.Demand) {
                demands.add(quantity.register(name, null));
            }
        });
        // A meter shows what it counts itself (Ccf), not what the book converts that into (therms).
        List<String> candidates =
                quantities.keySet().stream().filter(summed::contains).toList();
        String main = candidates.stream()
                .filter(name -> quantities.get(name) instanceof Quantity.Metered metered
                        && metered.otherwise() == null
                        && metered.flow() != Flow.REVERSE)
                .findFirst()
                .or(() -> candidates.stream().findFirst())
                .orElse("reading");
        Map<String, String> labels = new LinkedHashMap<>();
        needs.registers().forEach((register, input) -> labels.put(register, input.label()));
        Set<String> converted = candidates.stream()
                .filter(name -> !name.equals(main)
                        && quantities.get(name) instanceof Quantity.Metered metered
                        && metered.otherwise() != null)
                .collect(Collectors.toSet());
        Quantity shown = quantities.get(main);
        return new MeterRequirements(
                main,
                shown == null ? "" : shown.unit(),
                labels,
                demands,
                converted,
                registersOf(book),
                candidates.stream()
                        .map(quantities::get)
                        .map(Quantity::unit)
                        .distinct()
                        .toList(),
                needs.metered(),
                needs.needsIntervals(),
                book.zone());
    }

    static Set<String> registersOf(Book book) {
        Set<String> registers = new TreeSet<>(book.vocabulary().inputs().keySet());
        registers.removeAll(book.inputs().keySet());
        return registers;
    }

    public Set<String> registers() {
        return labels.keySet();
    }

    public boolean takes(String register) {
        return labels.containsKey(register);
    }

    public boolean isDemand(String register) {
        return demands.contains(wholeOf(register));
    }

    /** The registers to ask a reader for, besides the main one. */
    public Map<String, String> others() {
        Map<String, String> others = new LinkedHashMap<>(labels);
        others.keySet().removeIf(register -> register.equals(main) || isConverted(register));
        return others;
    }

    /** The main register's quantity, or else the sum of its time-of-use parts, or else what it is converted into. */
    public BigDecimal total(Map<String, BigDecimal> quantities) {
        BigDecimal whole = quantities.get(main);
        if (whole != null) {
            return whole;
        }
        return quantities.entrySet().stream()
                .filter(part -> wholeOf(part.getKey()).equals(main) || isConverted(part.getKey()))
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    MeterRequirements withAgreedQuantity() {
        return new MeterRequirements(
                main, unit, labels, demands, converted, known, intervalUnits, false, needsIntervals, zone);
    }

    boolean isConverted(String register) {
        return converted.contains(register);
    }

    /** {@code kwh} for {@code kwh.summer-on-peak}. */
    private static String wholeOf(String register) {
        int point = register.indexOf('.');
        return point < 0 ? register : register.substring(0, point);
    }
}

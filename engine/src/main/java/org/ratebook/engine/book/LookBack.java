package org.ratebook.engine.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.formula.Input;

/**
 * The billing history that a schedule needs for ratchets and a yearly minimum. Interval readings that go back far
 * enough supply all of it; a figure given for a month overrides them.
 *
 * @param months how far back it looks; 0 for a schedule with no ratchet and no yearly minimum
 * @param figures those that can be given instead of readings, named by {@link #figure}
 */
public record LookBack(int months, Map<String, Input> figures) {
    /** Used in place of a register's name for an earlier month's charges. */
    public static final String CHARGES = "charges";

    private static final int REST_OF_YEAR = 11;

    public static LookBack of(Book book, Schedule schedule) {
        return of(book.quantitiesOf(schedule), book.chargesOf(schedule));
    }

    static LookBack of(Map<String, Quantity> quantities, List<Charge> charges) {
        Map<String, Input> figures = new LinkedHashMap<>();
        int months = 0;
        for (Map.Entry<String, Quantity> named : quantities.entrySet()) {
            if (named.getValue() instanceof Quantity.Demand demand) {
                declare(
                        figures,
                        demand.register(named.getKey(), null),
                        "Peak demand",
                        demand.unit(),
                        demand.monthsBack());
                months = Math.max(months, Math.min(demand.monthsBack(), Ratchet.MOST_MONTHS));
            }
        }
        if (charges.stream().anyMatch(charge -> charge instanceof Charge.Minimum minimum && minimum.isYearly())) {
            declare(figures, CHARGES, "Charges", "$", REST_OF_YEAR);
            months = Math.max(months, REST_OF_YEAR);
        }
        return new LookBack(months, figures);
    }

    /** {@code kw.months-ago-1} is the peak of the month that ends where the bill begins. */
    public static String figure(String register, int monthsAgo) {
        return register + ".months-ago-" + monthsAgo;
    }

    private static void declare(Map<String, Input> figures, String register, String label, String unit, int months) {
        for (int ago = 1; ago <= Math.min(months, Ratchet.MOST_MONTHS); ago++) {
            figures.put(
                    figure(register, ago),
                    Input.quantity(label + ", " + ago + (ago == 1 ? " month" : " months") + " before", unit));
        }
    }
}

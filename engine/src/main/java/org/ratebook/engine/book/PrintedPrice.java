package org.ratebook.engine.book;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;

/**
 * One row of a schedule's price table, as a tariff would print it.
 *
 * @param per what it is a price of, in words: {@code kWh}, {@code therm, up to 600}, {@code month, if three-phase}
 */
public record PrintedPrice(String name, String per, Dated<Formula> price, String clause) {
    public static List<PrintedPrice> of(Book book, Schedule schedule) {
        Map<String, Quantity> quantities = book.quantitiesOf(schedule);
        List<PrintedPrice> rows = new ArrayList<>();
        for (Charge charge : book.chargesOf(schedule)) {
            String condition = charge.when() == null ? "" : ", if " + charge.when();
            int row = 0;
            for (Map.Entry<String, Dated<Formula>> price : charge.prices().entrySet()) {
                String per = basis(charge, quantities) + limit(charge, row++) + condition;
                rows.add(new PrintedPrice(price.getKey(), per, price.getValue(), charge.clause()));
            }
        }
        return rows;
    }

    private static String basis(Charge charge, Map<String, Quantity> quantities) {
        if (charge instanceof Charge.PerUnit priced) {
            Quantity quantity = quantities.get(priced.per());
            String each = charge instanceof Charge.Flat flat && flat.forEach() != null ? ", each" : "";
            return (quantity == null ? priced.per() : quantity.unit()) + each;
        }
        return charge instanceof Charge.Minimum minimum ? minimum.per() + ", at least" : "percent";
    }

    private static String limit(Charge charge, int row) {
        if (!(charge instanceof Charge.Tiered tiered)) {
            return "";
        }
        Dated<Formula> upTo = tiered.tiers().get(row).upTo();
        String span = Charge.SPANS.contains(tiered.tiersPer()) ? " a " : " per ";
        return upTo == null ? ", the rest" : ", up to " + upTo.on(LocalDate.MAX) + span + tiered.tiersPer();
    }
}

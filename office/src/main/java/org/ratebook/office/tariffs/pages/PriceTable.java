package org.ratebook.office.tariffs.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.book.Schedule;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;

/**
 * A schedule's prices laid out like the printed tariff: a row for each line that a bill can have, and a column for each
 * date on which any of them changes.
 *
 * @param dates {@link LocalDate#MIN} alone when no price carries a date
 */
public record PriceTable(List<LocalDate> dates, List<PriceRow> rows) {
    /** One line; {@code terms} says what it is charged on, and when. */
    public record PriceRow(String name, String terms, List<String> prices, String clause) {}

    public static PriceTable of(Book book, Schedule schedule) {
        List<Charge> charges = book.chargesOf(schedule);
        List<LocalDate> dated = charges.stream()
                .flatMap(charge -> charge.prices().values().stream())
                .filter(Dated::isDated)
                .flatMap(price -> price.versions().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<LocalDate> dates = dated.isEmpty() ? List.of(LocalDate.MIN) : dated;
        List<PriceRow> rows = new ArrayList<>();
        for (Charge charge : charges) {
            int tier = 0;
            for (Map.Entry<String, Dated<Formula>> price : charge.prices().entrySet()) {
                List<String> prices = dates.stream()
                        .map(date -> show(charge, price.getValue().on(date)))
                        .toList();
                String when = charge.when() == null ? "" : ", when " + charge.when();
                rows.add(new PriceRow(
                        price.getKey(),
                        terms(charge, tier++, book.quantitiesOf(schedule)) + when,
                        prices,
                        charge.clause()));
            }
        }
        return new PriceTable(dates, rows);
    }

    private static String show(Charge charge, Formula price) {
        if (price.constant().isEmpty()) {
            return price.toString();
        }
        return charge instanceof Charge.Percentage ? price + "%" : "$" + price;
    }

    private static String terms(Charge charge, int tier, Map<String, Quantity> quantities) {
        if (charge instanceof Charge.OnSubtotal onLines) {
            String covered = onLines.of().isEmpty() ? "the lines above" : String.join(", ", onLines.of());
            return charge instanceof Charge.Minimum minimum
                    ? "least for " + covered + ", per " + minimum.per()
                    : "percent of " + covered;
        }
        Charge.PerUnit priced = (Charge.PerUnit) charge;
        Quantity quantity = quantities.get(priced.per());
        String terms = "per " + (quantity == null ? priced.per() : quantity.unit())
                + (priced.during() == null ? "" : ", " + priced.during());
        if (charge instanceof Charge.Tiered tiered) {
            Dated<Formula> limit = tiered.tiers().get(tier).upTo();
            return terms
                    + (limit == null ? ", the rest" : ", up to " + limit.on(LocalDate.MAX) + " a " + tiered.tiersPer());
        }
        return charge instanceof Charge.Flat flat && flat.forEach() != null
                ? terms + ", for each of " + flat.forEach()
                : terms;
    }
}

package org.ratebook.engine.book;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;

/**
 * A printed price that differs between two dates.
 *
 * @param percent the change, where both prices are plain numbers and the first is not zero
 * @param outlier whether its change is far from the median, which suggests a misprint or swapped prices
 */
public record PriceChange(
        String schedule,
        String charge,
        Formula before,
        Formula after,
        @Nullable Exact percent,
        boolean outlier,
        String clause) {

    /** How many percentage points from the median change make an outlier. */
    public static final Exact OUTLIER_POINTS = Exact.of(5);

    /** Every change, in the book's order. A date before the book's prices begin is refused. */
    public static List<PriceChange> between(Book book, LocalDate first, LocalDate second) {
        List<PriceChange> changes = new ArrayList<>();
        book.schedules().forEach((id, schedule) -> {
            for (Charge charge : book.chargesOf(schedule)) {
                charge.prices().forEach((line, price) -> {
                    Formula before = priceOn(price, first);
                    Formula after = priceOn(price, second);
                    boolean same = before.equals(after)
                            || (before.constant().isPresent()
                                    && before.constant().equals(after.constant()));
                    if (!same) {
                        changes.add(new PriceChange(
                                id, line, before, after, percent(before, after), false, charge.clause()));
                    }
                });
            }
        });
        Exact usual = median(changes).orElse(Exact.ZERO);
        return changes.stream()
                .map(change -> change.judged(usual, changes.size()))
                .toList();
    }

    /** The median percentage change. */
    public static Optional<Exact> median(List<PriceChange> changes) {
        List<Exact> sorted = changes.stream()
                .flatMap(change -> Stream.ofNullable(change.percent))
                .sorted()
                .toList();
        return sorted.isEmpty() ? Optional.empty() : Optional.of(sorted.get(sorted.size() / 2));
    }

    private PriceChange judged(Exact usual, int among) {
        boolean far = among > 2 && percent != null && percent.minus(usual).abs().compareTo(OUTLIER_POINTS) > 0;
        return new PriceChange(schedule, charge, before, after, percent, far, clause);
    }

    private static Formula priceOn(Dated<Formula> price, LocalDate date) {
        if (date.isBefore(price.begins())) {
            throw new Refusal("the book's prices begin on " + price.begins(), "Compare dates from then on.");
        }
        return price.on(date);
    }

    private static @Nullable Exact percent(Formula before, Formula after) {
        return before.constant()
                .filter(old -> old.signum() != 0)
                .flatMap(old -> after.constant()
                        .map(now -> now.minus(old).dividedBy(old).times(Exact.of(100))))
                .orElse(null);
    }
}

package org.ratebook.office.studio.rules;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.formats.book.StatedPrice;
import org.ratebook.office.studio.ComparedTotals;
import org.ratebook.office.studio.PriceRow;
import org.ratebook.office.studio.PriceScaling;

/** A draft's prices beside the present ones, meaning those last adopted. Each change returns a new proposal. */
public record RateProposal(PriceList present, PriceList draft) {
    public static final BigDecimal LEAST_PERCENT = BigDecimal.valueOf(-90);
    public static final BigDecimal MOST_PERCENT = BigDecimal.valueOf(500);

    private static final int MOST_DIGITS = 10;

    public List<PriceRow> rows() {
        return draft.prices().values().stream().map(this::row).toList();
    }

    public List<PriceRow> changes() {
        return rows().stream().filter(PriceRow::changed).toList();
    }

    /** The categories that a percentage can move. */
    public List<String> categories() {
        return present.prices().values().stream()
                .filter(CurrentPrice::scalable)
                .map(price -> price.stated().charge().category())
                .distinct()
                .toList();
    }

    /** Sets prices by key. A new price is undated; a price set back to the present one regains its dated history. */
    public RateProposal with(Map<String, BigDecimal> numbers) {
        Refusal.ifAny(numbers.entrySet().stream()
                .flatMap(number -> objection(number.getKey(), number.getValue()).stream())
                .toList());
        Map<String, Dated<Formula>> printed = new HashMap<>();
        Map<String, BigDecimal> values = new HashMap<>(draft.proposed());
        for (CurrentPrice price : draft.prices().values()) {
            BigDecimal number = numbers.get(price.key());
            if (number == null || price.is(number)) {
                continue;
            }
            CurrentPrice was = present.prices().get(price.key());
            CurrentPrice restored =
                    was != null && was.is(number) && Objects.equals(was.value(), price.value()) ? was : null;
            if (price.value() == null) {
                printed.put(
                        price.key(),
                        restored == null
                                ? Dated.always(Formula.parse(number.toPlainString()))
                                : restored.stated().versions());
            } else if (restored == null) {
                values.put(price.value(), number);
            } else {
                values.remove(price.value());
            }
        }
        return new RateProposal(present, new PriceList(draft.text().with(printed), draft.supplied(), values));
    }

    /** The chosen present prices, each changed by a percentage. The draft's own changes are not compounded. */
    public Map<String, BigDecimal> scaled(BigDecimal percent, PriceScaling scaling) {
        if (percent.compareTo(LEAST_PERCENT) < 0 || percent.compareTo(MOST_PERCENT) > 0) {
            throw new Refusal(new Problem(
                    "percent",
                    "a change runs from " + LEAST_PERCENT + "% to " + MOST_PERCENT + "%",
                    "Write 4.5 for a rise of 4.5%."));
        }
        Map<String, BigDecimal> scaled = present.prices().values().stream()
                .filter(price -> scaling.covers(price)
                        && draft.prices().containsKey(price.key())
                        && draft.prices().get(price.key()).editable())
                .collect(Collectors.toMap(CurrentPrice::key, price -> price.scaled(percent)));
        if (scaled.isEmpty()) {
            throw new Refusal(
                    "There is no present price of that schedule and kind",
                    "Choose others, or supply the book's values first.");
        }
        return scaled;
    }

    private Optional<Problem> objection(String key, BigDecimal number) {
        CurrentPrice price = draft.prices().get(key);
        String field = "prices." + key;
        if (price == null) {
            return Optional.of(new Problem(
                    field,
                    "the draft has no such price",
                    Names.suggest(key, draft.prices().keySet())));
        } else if (!price.editable()) {
            return Optional.of(
                    new Problem(field, "this is a formula or a monthly cost", "Change it in the draft's files."));
        } else if (!price.is(number)
                && (number.scale() > MOST_DIGITS || number.precision() - number.scale() > MOST_DIGITS)) {
            return Optional.of(new Problem(
                    field, "this has too many digits", "Use at most " + MOST_DIGITS + " on each side of the point."));
        }
        return Optional.empty();
    }

    private PriceRow row(CurrentPrice price) {
        CurrentPrice was = present.prices().get(price.key());
        StatedPrice stated = price.stated();
        boolean changed = was == null || !was.sameAs(price);
        return new PriceRow(
                price.key(),
                stated.inRider()
                        ? "Riders"
                        : draft.book().schedule(stated.owner()).name(),
                price.name(),
                stated.per(),
                stated.charge().clause(),
                was == null ? "" : was.written(),
                price.written(),
                price.editable(),
                changed,
                changed && was != null && was.number() != null && price.number() != null
                        ? ComparedTotals.percent(was.number(), price.number())
                        : null);
    }
}

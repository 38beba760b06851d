package org.ratebook.office.studio.rules;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.formats.book.BookPrices;
import org.ratebook.formats.book.StatedPrice;
import org.ratebook.formats.table.InputFile;
import org.ratebook.office.studio.files.ProposedValues;

/** A book's prices, whether printed in its text or supplied by rate factors, with any proposed values. */
public final class PriceList {
    private final BookPrices text;
    private final DatedValues supplied;
    private final Map<String, BigDecimal> proposed;
    private final Map<String, CurrentPrice> prices = new LinkedHashMap<>();

    /** Refuses a proposed value that is not a price, or is outside the book's range for it. */
    public PriceList(BookPrices text, DatedValues supplied, Map<String, BigDecimal> proposed) {
        this.text = text;
        this.supplied = supplied;
        this.proposed = Map.copyOf(proposed);
        Vocabulary vocabulary = book().vocabulary();
        for (StatedPrice stated : text.all().values()) {
            Formula formula = stated.latest();
            if (isPrice(formula.toString())) {
                add(stated.key(), stated.name(), stated, formula.toString());
                continue;
            }
            prices.put(stated.key(), new CurrentPrice(stated.key(), stated.name(), stated, null, number(formula)));
            vocabulary.dependenciesOf(formula.names()).stream()
                    .filter(this::isPrice)
                    .forEach(value -> add(
                            stated.key() + "/" + value,
                            stated.name() + ": " + book().value(value).label(),
                            stated,
                            value));
        }
        proposed.forEach(this::check);
    }

    /** A draft, from the files that {@link #files()} gave. */
    public static PriceList of(
            Map<String, String> files, DatedValues supplied, Function<Map<String, String>, BookPrices> parser) {
        Map<String, String> yaml = new HashMap<>(files);
        String values = yaml.remove(ProposedValues.FILE);
        return new PriceList(
                parser.apply(yaml),
                supplied,
                values == null
                        ? Map.of()
                        : ProposedValues.read(
                                InputFile.of(ProposedValues.FILE, values.getBytes(StandardCharsets.UTF_8))));
    }

    public Map<String, String> files() {
        Map<String, String> files = new TreeMap<>(text.files().files());
        if (!proposed.isEmpty()) {
            files.put(ProposedValues.FILE, ProposedValues.write(proposed));
        }
        return files;
    }

    public Book book() {
        return text.book();
    }

    public BookPrices text() {
        return text;
    }

    public DatedValues supplied() {
        return supplied;
    }

    public Map<String, BigDecimal> proposed() {
        return proposed;
    }

    /** By key, in the book's order. */
    public Map<String, CurrentPrice> prices() {
        return Collections.unmodifiableMap(prices);
    }

    /** Prices each period at the prices of its own dates. A proposed value holds for all. */
    public Repricer asDated() {
        return new Repricer(book(), forAllDates(proposed));
    }

    /** Prices every period at the last prices. Monthly costs and measuring factors stay what they were at the time. */
    public Repricer atLatest() {
        Map<String, BigDecimal> latest = new HashMap<>();
        for (CurrentPrice price : prices.values()) {
            if (price.value() != null && price.number() != null) {
                latest.put(price.value(), price.number());
            }
        }
        return new Repricer(text.atLatest().book(), forAllDates(latest));
    }

    private DatedValues forAllDates(Map<String, BigDecimal> fixed) {
        Map<String, NavigableMap<LocalDate, BigDecimal>> values = new HashMap<>(supplied.byName());
        fixed.forEach((name, number) -> values.put(name, Dated.always(number).versions()));
        return new DatedValues(values);
    }

    /** A value that holds for one month is a pass-through cost, which the council does not set. */
    private boolean isPrice(String name) {
        ValueSpec spec = book().values().get(name);
        return spec != null && spec.holds() != ValueSpec.Holds.CALENDAR_MONTH;
    }

    private void add(String key, String name, StatedPrice stated, String value) {
        BigDecimal number = proposed.containsKey(value)
                ? proposed.get(value)
                : supplied.on(value, book().value(value), LocalDate.MAX).orElse(null);
        prices.put(key, new CurrentPrice(key, name, stated, value, number));
    }

    private @Nullable BigDecimal number(Formula formula) {
        if (formula.toString().matches("-?\\d+(\\.\\d+)?")) {
            return new BigDecimal(formula.toString());
        }
        return formula.names().isEmpty()
                ? book().scope(Map.of(), DatedValues.NONE, LocalDate.MAX)
                        .number(formula)
                        .toBigDecimal()
                : null;
    }

    private void check(String value, BigDecimal number) {
        List<String> choices = prices.values().stream()
                .flatMap(price -> Stream.ofNullable(price.value()))
                .distinct()
                .toList();
        if (!choices.contains(value)) {
            throw new Refusal(new Problem(
                    ProposedValues.FILE,
                    "'" + value + "' is not a value that sets a price",
                    Names.suggest(value, choices)));
        }
        try {
            book().value(value).accept(number);
        } catch (Refusal outOfRange) {
            throw outOfRange.placed(book().value(value).label());
        }
    }
}

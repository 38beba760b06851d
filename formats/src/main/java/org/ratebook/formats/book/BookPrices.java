package org.ratebook.formats.book;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.PrintedPrice;
import org.ratebook.engine.book.Quantity;
import org.ratebook.engine.book.Schedule;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;

/** Lists and edits the prices in a book's text, preserving comments and clauses. */
public final class BookPrices {
    private final BookFiles files;
    private final Book book;
    private final BookText text;
    private final Map<String, StatedPrice> prices = new LinkedHashMap<>();
    private final Map<String, YamlNode> nodes = new HashMap<>();

    private BookPrices(BookFiles files) {
        this.files = files;
        this.book = BookReader.read(files);
        this.text = new BookText(files);
        book.schedules()
                .forEach((id, schedule) -> collect(
                        id,
                        schedule.charges(),
                        schedule.quantities(),
                        entry("schedules", id).flatMap(node -> BookText.at(node, "charges"))));
        book.riders()
                .forEach((name, charges) ->
                        collect(StatedPrice.RIDERS + name, charges, Map.of(), entry("riders", name)));
    }

    /**
     * Reads and checks a book.
     *
     * @throws Refusal as {@link BookReader#read} does
     */
    public static BookPrices of(BookFiles files) {
        return new BookPrices(files);
    }

    public BookFiles files() {
        return files;
    }

    public Book book() {
        return book;
    }

    /** By key, the schedules' in the book's order and then the riders'. */
    public Map<String, StatedPrice> all() {
        return Collections.unmodifiableMap(prices);
    }

    /**
     * The book with other versions of some prices, by key.
     *
     * @throws Refusal if the book would have a mistake, or if prices that share one text through an alias would differ
     */
    public BookPrices with(Map<String, Dated<Formula>> changes) {
        Map<String, String> written = new HashMap<>();
        changes.forEach((key, versions) -> {
            if (!prices.containsKey(key)) {
                throw new Refusal(book.id() + " has no price '" + key + "'", Names.suggest(key, prices.keySet()));
            } else if (!versions.equals(prices.get(key).versions())) {
                written.put(key, yaml(versions));
            }
        });
        BookPrices changed = written.isEmpty() ? this : of(replacing(written));
        changed.prices.forEach((key, price) -> {
            if (!yaml(price.versions())
                    .equals(yaml(changes.getOrDefault(
                            key, Objects.requireNonNull(prices.get(key)).versions())))) {
                throw new Refusal(new Problem(
                        node(key).place().toString(),
                        "'" + key + "' shares its text with another price through an alias",
                        "Give both the same price, or write each out."));
            }
        });
        return changed;
    }

    /** The book with the last version of each price in force on every date. */
    public BookPrices atLatest() {
        return with(prices.values().stream()
                .collect(Collectors.toMap(StatedPrice::key, price -> Dated.always(price.latest()))));
    }

    /** The names of the files that differ from another version's in anything but the prices that both state. */
    public List<String> filesChangedOtherwise(BookPrices other) {
        Map<String, String> own = blanked();
        Map<String, String> others = other.blanked();
        return Stream.concat(own.keySet().stream(), others.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(own.get(name), others.get(name)))
                .sorted()
                .toList();
    }

    /** The text with the examples of these names turned into comments, each under a note of one line. */
    public BookFiles withoutExamples(Set<String> names, String note) {
        return text.commentingOut(
                text.section("examples")
                        .flatMap(list -> BookText.items(list).stream())
                        .filter(example -> BookText.at(example, "name").orElse(null) instanceof YamlNode.Text name
                                && names.contains(name.text().strip()))
                        .toList(),
                note);
    }

    private Map<String, String> blanked() {
        return replacing(prices.keySet().stream().collect(Collectors.toMap(key -> key, key -> "0")))
                .files();
    }

    private BookFiles replacing(Map<String, String> written) {
        return text.replacing(written.entrySet().stream()
                .map(each -> Map.entry(node(each.getKey()), each.getValue()))
                .toList());
    }

    private YamlNode node(String key) {
        return Objects.requireNonNull(nodes.get(key));
    }

    private Optional<YamlNode> entry(String section, String key) {
        return text.section(section)
                .flatMap(part -> BookText.at(part, key).stream())
                .findFirst();
    }

    /** The book has no mistakes, so its charges and their nodes correspond by index. */
    private void collect(
            String owner, List<Charge> charges, Map<String, Quantity> quantities, Optional<YamlNode> list) {
        List<YamlNode> written = list.map(BookText::items).orElse(List.of());
        Iterator<PrintedPrice> rows = PrintedPrice.of(
                        book, new Schedule(owner, null, charges, List.of(), quantities, ""))
                .iterator();
        for (int i = 0; i < charges.size(); i++) {
            Charge charge = charges.get(i);
            List<YamlNode> holders =
                    BookText.at(written.get(i), "tiers").map(BookText::items).orElse(List.of(written.get(i)));
            for (int tier = 0; tier < holders.size(); tier++) {
                YamlNode holder = holders.get(tier);
                PrintedPrice row = rows.next();
                add(
                        new StatedPrice(
                                key(owner, row.name()), owner, charge, row.name(), row.per(), false, row.price()),
                        holder,
                        "price",
                        "percent",
                        "minimum");
                Dated<Formula> upTo = charge instanceof Charge.Tiered tiered
                        ? tiered.tiers().get(tier).upTo()
                        : null;
                if (upTo != null) {
                    String name = row.name() + ", limit";
                    add(
                            new StatedPrice(
                                    key(owner, name),
                                    owner,
                                    charge,
                                    name,
                                    row.per().replaceFirst(",.*", ""),
                                    true,
                                    upTo),
                            holder,
                            "up-to");
                }
            }
        }
    }

    private void add(StatedPrice price, YamlNode holder, String... keys) {
        prices.put(price.key(), price);
        nodes.put(
                price.key(),
                Stream.of(keys)
                        .flatMap(key -> BookText.at(holder, key).stream())
                        .findFirst()
                        .orElseThrow());
    }

    private String key(String owner, String name) {
        String key = owner + "/" + name;
        for (int repeat = 2; prices.containsKey(key); repeat++) {
            key = owner + "/" + name + " (" + repeat + ")";
        }
        return key;
    }

    private static String yaml(Dated<Formula> price) {
        return price.isDated()
                ? price.versions().entrySet().stream()
                        .map(version -> version.getKey() + ": " + yaml(version.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"))
                : yaml(price.on(LocalDate.MAX));
    }

    private static String yaml(Formula formula) {
        String text = formula.toString().replaceAll("\\s+", " ");
        return text.matches("-?\\w[\\w.%-]*")
                ? text
                : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}

package org.ratebook.office.studio.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Example;
import org.ratebook.engine.examples.WorkedExamples;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookPrices;
import org.ratebook.formats.book.StatedPrice;
import org.ratebook.office.tariffs.RateFactor;

/** Builds a book's next version from a draft. Present prices keep their dates, and new ones get the effective date. */
public final class NextBookVersion {
    /** The start date given to an undated price, which must still govern every period before its replacement. */
    public static final LocalDate ALWAYS = LocalDate.of(1900, 1, 1);

    private final RateProposal proposal;
    private final BookPrices present;
    private final BookPrices draft;

    public NextBookVersion(RateProposal proposal) {
        this.proposal = proposal;
        this.present = proposal.present().text();
        this.draft = proposal.draft().text();
    }

    /** The draft's changes that cannot take effect on a date, or that would lose a price that past periods need. */
    public List<Problem> obstacles() {
        List<Problem> found = new ArrayList<>();
        if (proposal.changes().isEmpty()) {
            found.add(new Problem("", "The draft changes no price", "Change one, or delete the draft."));
        }
        for (StatedPrice was : present.all().values()) {
            StatedPrice now = draft.all().get(was.key());
            if (now == null) {
                found.add(new Problem(
                        was.key(),
                        "the draft has dropped or renamed this, but earlier periods still need it",
                        "Keep it, with a price of 0."));
            } else if (now.charge().prices().size() != was.charge().prices().size()) {
                found.add(new Problem(
                        was.owner() + "/" + was.charge().name(),
                        "its number of tiers cannot change on a date",
                        "Add a new charge, and set this one's prices to 0."));
            } else if (now.versions()
                            .versions()
                            .tailMap(was.versions().versions().lastKey(), false)
                            .size()
                    > (was.versions().isDated() ? 1 : 2)) {
                found.add(new Problem(
                        was.key(),
                        "it has several new steps, and an adoption has one date",
                        "Adopt each step as a draft of its own."));
            }
        }
        for (CurrentPrice price : proposal.draft().prices().values()) {
            CurrentPrice was = proposal.present().prices().get(price.key());
            if (price.written().isEmpty() && (was == null || !was.sameAs(price))) {
                found.add(new Problem(
                        price.key(),
                        "the value " + price.value() + " has no number",
                        "Give it one among the draft's prices."));
            }
        }
        return found.stream().distinct().toList();
    }

    /** The present book's worked examples that would fail even though they come before the effective date. */
    public List<Problem> rewrittenHistory(LocalDate effective) {
        Book book = dated(effective).book();
        return inherited(book)
                .flatMap(
                        example -> WorkedExamples.disagreement(book, example).stream()
                                .map(
                                        how -> new Problem(
                                                "Example '" + example.name() + "'",
                                                how,
                                                "A change other than a price has altered earlier bills. Undo it, or rework the example.")))
                .toList();
    }

    /**
     * The text to adopt. Examples that were worked at the old prices for days from the effective date become comments.
     *
     * @throws Refusal if a changed price already has a version of a later date
     */
    public BookFiles files(LocalDate effective) {
        BookPrices dated = dated(effective);
        Set<String> overtaken = inherited(dated.book())
                .filter(example -> example instanceof Example.OfBill bill
                        && bill.to().isAfter(effective)
                        && WorkedExamples.disagreement(dated.book(), bill).isPresent())
                .map(Example::name)
                .collect(Collectors.toSet());
        return dated.withoutExamples(overtaken, "Worked at prices that were replaced from " + effective + ":");
    }

    /** The proposed values that differ from the present ones. */
    public List<RateFactor> values(LocalDate effective) {
        List<RateFactor> values = new ArrayList<>();
        new TreeMap<>(proposal.draft().proposed()).forEach((name, number) -> {
            NavigableMap<LocalDate, BigDecimal> supplied =
                    proposal.present().supplied().byName().get(name);
            if (supplied != null) {
                requireLast(name, supplied.lastKey(), effective);
            }
            values.add(new RateFactor(draft.book().id(), name, effective, number));
        });
        return values;
    }

    private Stream<Example> inherited(Book book) {
        Set<String> names =
                present.book().examples().stream().map(Example::name).collect(Collectors.toSet());
        return book.examples().stream().filter(example -> names.contains(example.name()));
    }

    private BookPrices dated(LocalDate effective) {
        return draft.with(draft.all().values().stream()
                .collect(Collectors.toMap(StatedPrice::key, price -> versions(price, effective))));
    }

    private Dated<Formula> versions(StatedPrice price, LocalDate effective) {
        StatedPrice was = present.all().get(price.key());
        if (was == null && price.limit()) {
            return price.versions();
        } else if (was != null && was.latest().equals(price.latest())) {
            return was.versions();
        }
        NavigableMap<LocalDate, Formula> versions = new TreeMap<>();
        if (was != null) {
            requireLast(price.key(), was.versions().versions().lastKey(), effective);
            versions.putAll(was.versions().isDated() ? was.versions().versions() : Map.of(ALWAYS, was.latest()));
        } else if (price.inRider() || present.book().schedules().containsKey(price.owner())) {
            versions.put(ALWAYS, Formula.parse("0"));
        }
        versions.put(effective, price.latest());
        return new Dated<>(versions);
    }

    private static void requireLast(String price, LocalDate last, LocalDate effective) {
        if (effective.isBefore(last)) {
            throw new Refusal(new Problem(
                    "effective", "'" + price + "' already has a price from " + last, "Give that date or a later one."));
        }
    }
}

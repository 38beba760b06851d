package org.ratebook.formats.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.BookCheck;
import org.ratebook.engine.book.Coverage;
import org.ratebook.engine.book.Example;
import org.ratebook.engine.decision.TermsInputs;
import org.ratebook.engine.examples.WorkedExamples;

/** Reads and checks a book. Its files are merged section by section, so the author may split them in any way. */
@Supported
public final class BookReader {
    static final String INCLUDE = "include";

    private static final int MOST_SECTIONS = 2_000;
    private static final YamlNode.Place START = new YamlNode.Place(BookFiles.MAIN, 1);

    private final BookErrors errors = new BookErrors();
    private final Book book;

    private BookReader(BookFiles files) {
        List<YamlNode.Mapping> documents = parsed(files);
        BookFormat.require(documents);
        Object bound = new RecordBinder(errors).bind(joined(documents), TypeShape.of(Book.class));
        if (bound instanceof Book read) {
            BookCheck.of(read).forEach(finding -> errors.add(finding, START));
        }
        errors.refuseIfAny();
        this.book = (Book) Objects.requireNonNull(bound);
    }

    /**
     * The book that the files describe.
     *
     * @throws Refusal listing every mistake, each with its file, line and remedy
     */
    public static Book read(BookFiles files) {
        return new BookReader(files).book;
    }

    /** As {@link #read}, keeping the place of everything in the book for the checks that follow. */
    public static BookReader of(BookFiles files) {
        return new BookReader(files);
    }

    /**
     * The book, or a refusal if its coverage index has mistakes. Ordinary reading skips this check, so that an index
     * made stale by a change of rates never stops a bill.
     */
    @Internal
    public Book withSoundIndex() {
        Coverage.mistakes(book).forEach(finding -> errors.add(finding, START));
        errors.refuseIfAny();
        return book;
    }

    /**
     * Refuses a book whose terms name something that the office will not supply. Ordinary reading skips this check, so
     * that a book which an office has already stored still bills.
     */
    @Internal
    public void requireSuppliedTerms() {
        noteUnsuppliedTerms();
        errors.refuseIfAny();
    }

    /** The book, unless {@link #requireSuppliedTerms} or {@link #withSoundIndex} has anything to report. */
    @Internal
    public Book fullyChecked() {
        noteUnsuppliedTerms();
        return withSoundIndex();
    }

    private void noteUnsuppliedTerms() {
        TermsInputs.of(book).mistakes().forEach(finding -> errors.add(finding, START));
    }

    /** Runs the worked examples, and gives each that the book does not reproduce. */
    public List<Problem> failedExamples() {
        List<Problem> failed = new ArrayList<>();
        for (Example example : book.examples()) {
            WorkedExamples.disagreement(book, example)
                    .ifPresent(how -> failed.add(new Problem(
                            errors.placeOf(example, START).toString(),
                            "the example '" + example.name() + "' fails: " + how,
                            "Check both against the tariff.")));
        }
        return failed;
    }

    /** Parses the main file, then the rest by name. Invalid YAML is refused now, to avoid follow-on errors. */
    private static List<YamlNode.Mapping> parsed(BookFiles files) {
        List<YamlNode.Mapping> documents = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        YamlParser.Count count = new YamlParser.Count();
        files.files().entrySet().stream()
                .sorted(Comparator.comparing(file -> !file.getKey().equals(BookFiles.MAIN)))
                .forEach(file -> {
                    try {
                        documents.addAll(
                                count.isOver() ? List.of() : YamlParser.parse(file.getKey(), file.getValue(), count));
                    } catch (Refusal refusal) {
                        problems.addAll(refusal.problems());
                    }
                });
        Refusal.ifAny(problems);
        return documents;
    }

    private YamlNode.Mapping joined(List<YamlNode.Mapping> documents) {
        List<YamlNode.Entry> sections = new ArrayList<>();
        List<YamlNode.Entry> entries = documents.stream()
                .flatMap(document -> document.entries().stream())
                .toList();
        if (entries.size() > MOST_SECTIONS) {
            throw new Refusal(new Problem(
                    entries.get(MOST_SECTIONS).key().place().toString(),
                    "the book has over " + MOST_SECTIONS + " keys at the left margin",
                    "Indent each entry below its section."));
        }
        for (YamlNode.Entry entry : entries) {
            String key = entry.key().text();
            if (key.equals(RecordBinder.READINGS)) {
                errors.add(
                        entry.key().place(), "readings are not listed apart", "Write 'reading:' beside the setting.");
            } else if (!key.equals(INCLUDE)
                    && !key.equals(BookFormat.KEY)
                    && !entry.value().isBlank()) {
                join(sections, entry);
            }
        }
        return new YamlNode.Mapping(START, sections);
    }

    /** Merges a section into one of the same name. If it cannot, the binder reports the repeated key. */
    private static void join(List<YamlNode.Entry> sections, YamlNode.Entry more) {
        for (int i = 0; i < sections.size(); i++) {
            YamlNode.Entry section = sections.get(i);
            if (!section.key().text().equals(more.key().text())) {
                continue;
            }
            if (section.value() instanceof YamlNode.Mapping first && more.value() instanceof YamlNode.Mapping second) {
                sections.set(
                        i,
                        new YamlNode.Entry(
                                section.key(),
                                new YamlNode.Mapping(first.place(), both(first.entries(), second.entries()))));
                return;
            }
            if (section.value() instanceof YamlNode.Sequence first
                    && more.value() instanceof YamlNode.Sequence second) {
                sections.set(
                        i,
                        new YamlNode.Entry(
                                section.key(),
                                new YamlNode.Sequence(first.place(), both(first.items(), second.items()))));
                return;
            }
        }
        sections.add(more);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

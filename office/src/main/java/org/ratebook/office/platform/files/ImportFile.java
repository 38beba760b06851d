package org.ratebook.office.platform.files;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Problems;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.table.Table;
import org.ratebook.office.platform.tasks.Progress;

/** A file being imported. It collects every problem, so that the user can be shown them all at once. */
public final class ImportFile {
    /** An import stops when it has found more than this. */
    public static final int PROBLEMS_KEPT = 10_000;

    private static final int WARNINGS_KEPT = 200;
    private static final Pattern LINE = Pattern.compile(", line (\\d{1,18})\\b");

    private final String name;
    private final Path path;
    private final DateOrder dates;
    private final Progress progress;
    private final InputFile input;
    private final Problems problems = new Problems(PROBLEMS_KEPT);
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Table table;
    private long rows;

    /** The name is the user's own for the file, which for an upload differs from the path's. */
    public ImportFile(String name, Path path, DateOrder dates, Progress progress) {
        this.name = name;
        this.path = path;
        this.dates = dates;
        this.progress = progress;
        this.input = InputFile.of(name, path);
    }

    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    public InputFile input() {
        return input;
    }

    /** How the user said that dates like 01/02/2024 are to be read. */
    public DateOrder dates() {
        return dates;
    }

    public Table table() {
        if (table == null) {
            table = Table.of(input, dates);
        }
        return table;
    }

    /** A {@link Refusal} from the action rejects that row, and reading goes on. */
    public void eachRow(List<String> requiredColumns, Consumer<Row> action) {
        table().forEach(requiredColumns, problems, row -> {
            progress.report(++rows, 0);
            action.accept(row);
        });
    }

    public void reject(long line, String cause, String remedy) {
        problems.add(Problem.at(name, line, cause, remedy));
    }

    /** @throws Refusal if the mistake is at a line of another file, such as a book's, and every row would repeat it */
    public void reject(long line, Refusal refusal) {
        if (refusal.problems().stream()
                .anyMatch(problem -> LINE.matcher(problem.where()).find())) {
            throw refusal;
        }
        refusal.problems().forEach(problem -> reject(line, problem.cause(), problem.remedy()));
    }

    /** Call before a write that would fail if any row had been rejected. */
    public void stopIfRejected() {
        problems.refuseIfAny();
    }

    public void warn(String warning) {
        if (warnings.size() < WARNINGS_KEPT) {
            warnings.add(warning);
        }
    }

    /** The rejected rows, with whatever else stopped the import. */
    List<Problem> problemsWith(Refusal refusal) {
        return Stream.concat(problems.list().stream(), refusal.problems().stream())
                .distinct()
                .sorted(Comparator.comparingLong(ImportFile::line))
                .toList();
    }

    /** Problems are sorted by line, because checks on the whole file report after those on each row. */
    private static long line(Problem problem) {
        Matcher line = LINE.matcher(problem.where());
        return line.find() ? Long.parseLong(line.group(1)) : Long.MAX_VALUE;
    }

    List<String> warnings() {
        List<String> guesses = table == null ? List.of() : table.warnings();
        return Stream.concat(guesses.stream(), warnings.stream()).distinct().toList();
    }
}

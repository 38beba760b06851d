package org.ratebook.cli.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.table.Table;
import org.ratebook.formats.table.ValuesFile;
import picocli.CommandLine.Option;

/** The options that supply a book's inputs and rate factors. */
public final class InputOptions {
    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "An input, or a value for all dates. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--values", paramLabel = "FILE", description = "Rate factors: book,name,from,value.")
    @Nullable
    Path valuesFile;

    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new Refusal("--set " + setting + " is not a name and a value", "Write it like --set kwh=640.");
            }
            String name = setting.substring(0, equals).strip();
            String value = setting.substring(equals + 1).strip();
            String earlier = inputs.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new Refusal(name + " is set to both " + earlier + " and " + value, "Set it once.");
            }
        }
        return inputs;
    }

    /** The file's values for this book. One file may serve several books, so other books' rows are passed over. */
    public DatedValues values(Book book, Consumer<String> warnings) {
        if (valuesFile == null) {
            return DatedValues.NONE;
        }
        Table table = Table.of(InputFile.of(valuesFile));
        Map<String, NavigableMap<LocalDate, BigDecimal>> values = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (ValuesFile.Entry entry : ValuesFile.read(table)) {
            try {
                if (entry.book().equalsIgnoreCase(book.id())) {
                    String name = entry.name().toLowerCase(Locale.ROOT);
                    book.value(name).accept(entry.value());
                    values.computeIfAbsent(name, key -> new TreeMap<>()).put(entry.from(), entry.value());
                }
            } catch (Refusal refusal) {
                problems.addAll(
                        refusal.placed(valuesFile + ", line " + entry.line()).problems());
            }
        }
        Refusal.ifAny(problems);
        table.warnings().forEach(warnings);
        if (values.isEmpty()) {
            warnings.accept(valuesFile + " has no values for " + book.id() + ".");
        }
        return new DatedValues(values);
    }
}

package org.ratebook.office.accounts.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratebook.engine.Names;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.formats.table.Row;
import org.ratebook.office.accounts.ScheduleCatalog;

/** Reads the extra columns of a file of services, which are the books' inputs, in the file's notation. */
final class InputColumns {
    private final ScheduleCatalog.Snapshot books;
    private final List<String> bookIds;
    private final Consumer<String> warn;
    private final Map<List<String>, List<String>> extraColumns = new HashMap<>();
    private final Map<List<String>, Optional<String>> names = new HashMap<>();
    private final Set<List<String>> reported = new HashSet<>();

    InputColumns(ScheduleCatalog.Snapshot books, List<String> bookIds, Consumer<String> warn) {
        this.books = books;
        this.bookIds = bookIds;
        this.warn = warn;
    }

    /** A column that only other books know is skipped, with a warning; one that no book knows is refused, once. */
    Map<String, String> of(Row row, String book) {
        Vocabulary vocabulary = books.vocabulary(book);
        Map<String, String> inputs = new HashMap<>();
        for (String column : extraColumns.computeIfAbsent(row.columns(), InputColumns::extra)) {
            if (!row.has(column) || reported.contains(List.of(book, column))) {
                continue;
            }
            Optional<String> name = name(book, column);
            if (name.isPresent()) {
                inputs.put(
                        name.get(),
                        switch (vocabulary.settable(name.get()).orElseThrow().type()) {
                            case NUMBER, MONEY, WHOLE ->
                                row.decimal(column).stripTrailingZeros().toPlainString();
                            case BOOLEAN -> Boolean.toString(row.flag(column));
                            case DATE -> row.date(column).toString();
                            case CHOICE -> row.text(column);
                        });
                continue;
            }
            reported.add(List.of(book, column));
            if (bookIds.stream().noneMatch(other -> name(other, column).isPresent())) {
                throw row.refusal(
                        "the column " + column + " is neither a column of this file nor an input of " + book,
                        Names.suggest(
                                        column,
                                        Stream.concat(
                                                        ServiceRow.OPTIONAL.stream(),
                                                        vocabulary.inputs().keySet().stream())
                                                .toList())
                                + " Or remove the column.");
            }
            warn.accept(
                    "The column " + column + " is not an input of " + book + ", and was left out for its services.");
        }
        return inputs;
    }

    private Optional<String> name(String book, String column) {
        return names.computeIfAbsent(List.of(book, column), key -> {
            Vocabulary vocabulary = books.vocabulary(book);
            return Stream.concat(vocabulary.inputs().keySet().stream(), vocabulary.values().keySet().stream())
                    .filter(name -> Row.sameName(name, column))
                    .findFirst();
        });
    }

    private static List<String> extra(List<String> columns) {
        return columns.stream()
                .filter(column -> !column.isEmpty())
                .filter(column -> Stream.concat(ServiceRow.REQUIRED.stream(), ServiceRow.OPTIONAL.stream())
                        .noneMatch(own -> Row.sameName(own, column)))
                .toList();
    }
}

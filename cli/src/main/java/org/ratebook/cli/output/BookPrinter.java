package org.ratebook.cli.output;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.PrintedPrice;
import org.ratebook.engine.book.Schedule;
import org.ratebook.engine.formula.ValueSpec;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.rating.ScheduleNeeds;

/** What {@code books show} prints. */
public final class BookPrinter implements Printer {
    private final Book book;
    private final Vocabulary vocabulary;

    public BookPrinter(Book book) {
        this.book = book;
        this.vocabulary = book.vocabulary();
    }

    public static Map<String, @Nullable Object> heading(Book book) {
        return Json.object(
                "id",
                book.id(),
                "name",
                book.name(),
                "utility",
                book.utility(),
                "schedules",
                book.schedules().keySet());
    }

    @Override
    public Object json() {
        Map<String, @Nullable Object> json = heading(book);
        json.put("sources", book.sources());
        json.put(
                "schedules",
                each(
                        book.schedules(),
                        (id, schedule) -> Json.object(
                                "id", id,
                                "name", schedule.name(),
                                "inputs", inputsOf(id),
                                "prices",
                                        PrintedPrice.of(book, schedule).stream()
                                                .map(BookPrinter::json)
                                                .toList())));
        json.put(
                "values",
                each(
                        book.values(),
                        (name, value) -> Json.object(
                                "name",
                                name,
                                "label",
                                value.label(),
                                "unit",
                                value.unit(),
                                "default",
                                value.defaultValue(),
                                "clause",
                                value.clause())));
        json.put(
                "rules",
                each(
                        book.rules(),
                        (name, rule) -> Json.object(
                                "name",
                                name,
                                "label",
                                rule.label(),
                                "inputs",
                                vocabulary.inputsOf(name),
                                "clause",
                                rule.clause())));
        json.put(
                "readings",
                book.readings().stream()
                        .map(interpretation -> Json.object(
                                "text",
                                interpretation.text(),
                                "clause",
                                interpretation.clause(),
                                "setting",
                                interpretation.where()))
                        .toList());
        return json;
    }

    @Override
    public void text(PrintWriter out) {
        out.println(book.name() + " (" + book.id() + "), " + book.utility() + ", " + book.zone());
        book.sources().forEach(source -> TextTable.paragraph(out, "  ", source));
        book.schedules().forEach((id, schedule) -> printSchedule(out, id, schedule));
        section(out, "Values that the utility supplies", book.values().entrySet(), (table, entry) -> {
            ValueSpec value = entry.getValue();
            String preset = value.defaultValue() == null
                    ? "required"
                    : "default " + value.defaultValue().toPlainString();
            String monthly = value.holds() == ValueSpec.Holds.CALENDAR_MONTH ? ", each month" : "";
            String unit = value.unit() == null ? "" : ", " + value.unit();
            table.row(entry.getKey(), value.label() + unit + "; " + preset + monthly + " (" + value.clause() + ")");
        });
        section(out, "Rules", book.rules().entrySet(), (table, rule) -> {
            List<String> inputs = vocabulary.inputsOf(rule.getKey());
            table.row(
                    rule.getKey(),
                    rule.getValue().label() + " (" + rule.getValue().clause() + ")");
            table.note("Inputs: " + (inputs.isEmpty() ? "none" : String.join(", ", inputs)));
        });
        section(
                out,
                "Interpretations of unclear passages",
                book.readings(),
                (table, interpretation) -> table.row(
                                interpretation.clause() + " (set in " + interpretation.where() + ")")
                        .note(interpretation.text()));
    }

    private void printSchedule(PrintWriter out, String id, Schedule schedule) {
        out.println("\nSchedule " + id + ": " + schedule.name() + " (" + schedule.clause() + ")");
        if (schedule.applies() != null) {
            TextTable.paragraph(out, "  ", schedule.applies());
        }
        TextTable.paragraph(out, "  ", "Inputs: " + String.join(", ", inputsOf(id)));
        List<PrintedPrice> prices = PrintedPrice.of(book, schedule);
        Set<LocalDate> dates = prices.stream()
                .flatMap(price -> price.price().versions().keySet().stream())
                .filter(date -> !date.equals(LocalDate.MIN))
                .collect(Collectors.toCollection(TreeSet::new));
        List<LocalDate> columns = dates.isEmpty() ? List.of(LocalDate.MIN) : List.copyOf(dates);
        TextTable table = new TextTable("ll" + "r".repeat(columns.size()) + "l");
        table.row(cells("Charge", "Per", columns.stream().map(date -> dates.isEmpty() ? "Price" : date), "Clause"))
                .divider();
        prices.forEach(price ->
                table.row(cells(price.name(), price.per(), columns.stream().map(price.price()::on), price.clause())));
        table.print(out, "  ");
    }

    private List<String> inputsOf(String scheduleId) {
        ScheduleNeeds needs = ScheduleNeeds.of(book, scheduleId);
        Stream<String> measured = needs.needsIntervals()
                ? Stream.of(
                        "intervals (or " + String.join(", ", needs.registers().keySet()) + ")")
                : needs.registers().keySet().stream();
        return Stream.concat(measured, needs.inputs().keySet().stream()).toList();
    }

    private static Object json(PrintedPrice price) {
        List<Object> versions = each(
                price.price().versions(),
                (from, formula) -> Json.object("from", from.equals(LocalDate.MIN) ? null : from, "price", formula));
        return Json.object("charge", price.name(), "per", price.per(), "versions", versions, "clause", price.clause());
    }

    private static Object[] cells(String name, String per, Stream<?> prices, String clause) {
        return Stream.of(Stream.of(name, per), prices, Stream.of(clause))
                .flatMap(cells -> cells)
                .toArray();
    }

    private static <T> void section(
            PrintWriter out, String title, Collection<T> entries, BiConsumer<TextTable, T> row) {
        if (!entries.isEmpty()) {
            out.println("\n" + title);
            TextTable table = new TextTable("ll");
            entries.forEach(entry -> row.accept(table, entry));
            table.print(out, "  ");
        }
    }

    private static <K, V> List<Object> each(Map<K, V> map, BiFunction<K, V, Object> json) {
        return map.entrySet().stream()
                .map(entry -> json.apply(entry.getKey(), entry.getValue()))
                .toList();
    }
}

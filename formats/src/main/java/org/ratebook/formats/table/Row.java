package org.ratebook.formats.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;

/**
 * One row of a table. A method that takes a column's name refuses a blank or unreadable cell, naming file, line and
 * column; {@link #optional} allows a blank one. Names work in rows from {@link Table#forEach}, which finds the header.
 */
@Supported
public final class Row {
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d{2,3}");
    private static final Pattern GROUPED_ID = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+");
    private static final Pattern FAILED_FORMULA =
            Pattern.compile("#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|NAME\\?|#{2,})|Err:\\d{3}");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x");
    private static final Set<String> NO = Set.of("false", "no", "n", "0");
    private static final BigDecimal MOST_MONEY = new BigDecimal("999999999999.99");

    private final SheetContext sheet;
    private final long line;
    private final String[] cells;

    Row(SheetContext sheet, long line, String[] cells) {
        this.sheet = sheet;
        this.line = line;
        this.cells = cells;
    }

    /** The file's name, and the worksheet's when there are several. */
    public String source() {
        return sheet.name();
    }

    /** The line on which the row begins, or its number in the worksheet, from 1. */
    public long line() {
        return line;
    }

    /** The number of cells, up to the last that is not blank. */
    @Internal
    public int size() {
        return cells.length;
    }

    /** The trimmed text at an index from 0; empty for an index outside the row. */
    @Internal
    public String cell(int column) {
        return column >= 0 && column < cells.length ? cells[column] : "";
    }

    @Internal
    public List<String> cells() {
        return List.of(cells);
    }

    /** The header's names in kebab case, in the file's order. */
    public List<String> columns() {
        return sheet.header().names();
    }

    /** Whether two spellings name the same column, as "Three Phase" and {@code three-phase} do. */
    @Internal
    public static boolean sameName(String one, String other) {
        return Header.key(one).equals(Header.key(other));
    }

    /** Whether the table has the column and this row has something in it. */
    public boolean has(String column) {
        return !cell(index(column)).isEmpty();
    }

    /** For example {@code row.optional("reading", row::decimal)}. */
    public <T> Optional<T> optional(String column, Function<String, T> reader) {
        return has(column) ? Optional.of(reader.apply(column)) : Optional.empty();
    }

    public String text(String column) {
        String text = legible(index(column));
        if (text.isEmpty()) {
            throw refusal(column + " is empty", "Fill it in, or remove the row.");
        }
        if ((text.charAt(0) == '#' || text.startsWith("Err:"))
                && FAILED_FORMULA.matcher(text).matches()) {
            throw refusal(
                    column + " is " + quote(index(column)) + ", which a spreadsheet shows in place of a value",
                    "Correct the cell's formula, or widen its column, and save the file again.");
        }
        return text;
    }

    /** An identifier, such as an account or meter number. Leading zeros are kept. */
    public String id(String column) {
        text(column);
        return id(index(column));
    }

    /** As {@link #id(String)}, but by index, and empty for a blank cell. */
    @Internal
    public String id(int column) {
        String text = Cells.folded(legible(column));
        if (text.indexOf('+') > 0 && ROUNDED_ID.matcher(text).matches()) {
            throw refusal(
                    "a spreadsheet has rounded an id to " + text + ", and its digits are lost",
                    "Export the file again with that column formatted as text.");
        }
        if (text.indexOf(',') > 0 && GROUPED_ID.matcher(text).matches()) {
            throw refusal(
                    "a spreadsheet has written the id " + text + " as an amount",
                    "Export the file again with that column formatted as text.");
        }
        return text.startsWith("'") ? text.substring(1) : text;
    }

    public BigDecimal decimal(String column) {
        String text = text(column);
        BigDecimal number;
        try {
            number = sheet.notation().decimal(text, index(column));
        } catch (Refusal ambiguous) {
            throw new Refusal(ambiguous.problems().stream().map(this::locate).toList());
        }
        if (number == null) {
            throw unreadable(
                    column,
                    "a number",
                    text.endsWith("%")
                            ? "Write it without the % sign: 5 where a percentage is asked for, and 0.05 for a fraction."
                            : "Write it like 1234.5.");
        }
        return number;
    }

    /** Refuses a fraction of a cent, and a trillion or more. */
    public Money money(String column) {
        BigDecimal amount = decimal(column).stripTrailingZeros();
        if (amount.scale() > 2 || amount.abs().compareTo(MOST_MONEY) > 0) {
            throw unreadable(column, "an amount in dollars and whole cents", "Write it like 1234.50.");
        }
        return Money.of(amount.setScale(2));
    }

    /** Takes 12.0 as 12. */
    public int whole(String column) {
        try {
            return decimal(column).intValueExact();
        } catch (ArithmeticException e) {
            throw unreadable(column, "a whole number of up to nine digits", "Write it like 12.");
        }
    }

    /** The date as written; a time of day after it is ignored. */
    public LocalDate date(String column) {
        CellDateTime moment = sheet.notation().moment(text(column));
        LocalDate date = moment == null ? null : moment.date();
        if (date == null) {
            throw unreadable(column, "a date", "Write it like 2024-01-31.");
        }
        return date;
    }

    public boolean flag(String column) {
        String word = Header.key(text(column));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw unreadable(column, "yes or no", "Write yes or no.");
        }
        return YES.contains(word);
    }

    /** The constant whose name the cell spells, in any case and spacing. */
    public <E extends Enum<E>> E choice(String column, Class<E> type) {
        String word = Header.key(text(column));
        E[] choices = type.getEnumConstants();
        for (E choice : choices) {
            if (Header.key(choice.name()).equals(word)) {
                return choice;
            }
        }
        String names = Arrays.stream(choices).map(it -> Header.kebab(it.name())).collect(Collectors.joining(", "));
        throw unreadable(column, "one of the choices", "Write one of: " + names + ".");
    }

    /** A cell's text as a message should show it: in quotes, on one line, and cut short. */
    @Internal
    public String quote(int column) {
        return Cells.quoted(cell(column));
    }

    @Internal
    public Problem problem(String cause, String remedy) {
        return Problem.at(sheet.name(), line, cause, remedy);
    }

    public Refusal refusal(String cause, String remedy) {
        return new Refusal(problem(cause, remedy));
    }

    Problem locate(Problem problem) {
        if (problem.where().startsWith(sheet.notation().fileName())) {
            return problem;
        }
        String field = problem.where().isEmpty() ? "" : problem.where() + ": ";
        return problem(field + problem.cause(), problem.remedy());
    }

    boolean isInAnotherFile(Problem problem) {
        return problem.where().contains(", line ")
                && !problem.where().startsWith(sheet.notation().fileName());
    }

    SheetContext sheet() {
        return sheet;
    }

    Row in(SheetContext headed) {
        return new Row(headed, line, cells);
    }

    private String legible(int column) {
        if (sheet.notation().isGarbled(cell(column))) {
            throw refusal(
                    quote(column) + " is not UTF-8, and the file has too little such text to show its code page",
                    "Save the file as UTF-8 (in Excel, \"CSV UTF-8\").");
        }
        return cell(column);
    }

    private int index(String column) {
        int index = sheet.header().column(column);
        if (index == Header.REPEATED) {
            throw new Refusal(
                    new Problem(source(), "two columns are called " + column, "Remove or rename one of them."));
        }
        return index;
    }

    private Refusal unreadable(String column, String expected, String remedy) {
        return refusal(column + " is " + quote(index(column)) + ", which is not " + expected, remedy);
    }
}

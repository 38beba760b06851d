package org.ratebook.formats.nacha;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.InputFile;

/**
 * Reads a NACHA file, or several joined together. Records may have any line ending or none, and may have lost their
 * trailing blanks or the filler after them. The control totals must agree, so a truncated file is refused.
 */
public final class NachaReader {
    /** About a hundred thousand returns. */
    private static final int MOST_MEGABYTES = 20;

    private static final String AGAIN = "Download the file from the bank again, and do not edit it.";
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private final InputFile file;
    private final List<BankEntry> entries = new ArrayList<>();

    /** The types of record that may come next. */
    private String expected = "1";

    private long line;
    private String record = "";
    private LocalDate created = LocalDate.EPOCH;
    private ControlTotals ofBatch = ControlTotals.NONE;
    private ControlTotals ofFile = ControlTotals.NONE;
    private boolean finished;

    private NachaReader(InputFile file) {
        this.file = file;
    }

    /** @throws Refusal at the first record that is out of place or does not add up; it quotes no account number */
    public static List<BankEntry> read(InputFile file) {
        NachaReader reader = new NachaReader(file);
        file.wholeText(MOST_MEGABYTES, "Ask the bank for the returns alone, a day to a file.")
                .lines()
                .forEach(reader::readLine);
        if (!reader.finished) {
            throw file.refusal(
                    reader.record.isEmpty() ? "the file is empty" : "the file ends before its control record", AGAIN);
        }
        return List.copyOf(reader.entries);
    }

    private void readLine(String text) {
        // Mainframe transfers end a file with Control-Z.
        String content = text.replace("\u001a", "").stripTrailing();
        if (content.length() < 2 * NachaRecordBuilder.RECORD) {
            line++;
            readRecord(content);
            return;
        }
        for (int at = 0; at < content.length(); at += NachaRecordBuilder.RECORD) {
            line++;
            readRecord(content.substring(at, Math.min(content.length(), at + NachaRecordBuilder.RECORD)));
        }
    }

    private void readRecord(String text) {
        if (text.isBlank() || (finished && text.chars().allMatch(character -> character == '9'))) {
            return;
        }
        boolean first = record.isEmpty();
        record = text;
        char type = text.charAt(0);
        if (expected.indexOf(type) < 0 || (type == '1' && !field(35, 37).equals("094"))) {
            throw first
                    ? refusal(
                            "this is not a NACHA file: it does not begin with a file header",
                            "Use the bank's file of returns in NACHA format.")
                    : refusal("a record is missing or out of place here", AGAIN);
        }
        switch (type) {
            case '1' -> begin();
            case '5' -> expected = "68";
            case '6' -> entry();
            case '7' -> addenda();
            case '8' -> endBatch();
            default -> end();
        }
    }

    private void begin() {
        try {
            created = LocalDate.parse(field(24, 29), DAY);
        } catch (DateTimeParseException notADate) {
            throw refusal("the file's date is not a date", AGAIN);
        }
        ofFile = ControlTotals.NONE;
        finished = false;
        expected = "59";
    }

    private void entry() {
        boolean debit = number(2, 3, "transaction code") % 10 >= 5;
        long cents = number(30, 39, "amount");
        // The trace number is taken from the end, since a name with accents may have been counted in bytes.
        int end = record.length();
        if (Math.abs(end - NachaRecordBuilder.RECORD) > 8
                || !field(end - 14, end).matches("[0-9]{15}")) {
            throw refusal("the entry does not end in a trace number of 15 digits", AGAIN);
        }
        entries.add(new BankEntry(
                line, created, debit, new Money(cents), field(55, end - 18).strip(), field(end - 14, end), null));
        ofBatch = ofBatch.plus(
                new ControlTotals(1, number(4, 11, "bank's number"), debit ? cents : 0, debit ? 0 : cents));
        expected = "678";
    }

    private void addenda() {
        ofBatch = ofBatch.plus(new ControlTotals(1, 0, 0, 0));
        boolean returned = field(2, 3).equals("99");
        if (!returned && !field(2, 3).equals("98")) {
            return;
        }
        String code = field(4, 6).toUpperCase(Locale.ROOT);
        String original = field(7, 21);
        if (!code.matches(returned ? "R[0-9]{2}" : "C[0-9]{2}") || !original.matches("[0-9]{15}")) {
            throw refusal("the addenda lacks its code or the original trace number", AGAIN);
        }
        BankNotice notice =
                returned ? new BankNotice.Return(code, original) : new BankNotice.Change(code, original, field(36, 64));
        BankEntry entry = entries.remove(entries.size() - 1);
        if (entry.notice() != null) {
            throw refusal("the entry above has two returns or corrections", AGAIN);
        }
        entries.add(new BankEntry(
                entry.line(), entry.date(), entry.debit(), entry.amount(), entry.name(), entry.trace(), notice));
    }

    private void endBatch() {
        requireTotals("batch", ofBatch, 5, 10);
        ofFile = ofFile.plus(ofBatch);
        ofBatch = ControlTotals.NONE;
        expected = "59";
    }

    private void end() {
        requireTotals("file", ofFile, 14, 21);
        finished = true;
        expected = "1";
    }

    /** In both control records the hash and the two sums follow the count. */
    private void requireTotals(String whole, ControlTotals found, int first, int last) {
        ControlTotals stated = new ControlTotals(
                number(first, last, "count"),
                number(last + 1, last + 10, "entry hash"),
                number(last + 11, last + 22, "total of debits"),
                number(last + 23, last + 34, "total of credits"));
        if (!stated.equals(found)) {
            throw refusal("the " + whole + " should have " + stated + ", but has " + found, AGAIN);
        }
    }

    /** Positions count from 1 and include the last, as the format's own tables do. */
    private String field(int first, int last) {
        return (record.length() < last ? record + " ".repeat(last) : record).substring(first - 1, last);
    }

    private long number(int first, int last, String name) {
        if (!field(first, last).matches(" *[0-9]+")) {
            throw refusal("the " + name + ", at positions " + first + " to " + last + ", is not a number", AGAIN);
        }
        return Long.parseLong(field(first, last).strip());
    }

    private Refusal refusal(String cause, String remedy) {
        return new Refusal(Problem.at(file.name(), line, cause, remedy));
    }
}

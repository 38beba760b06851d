package org.ratebook.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.table.Tables.read;
import static org.ratebook.formats.table.Tables.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.testing.Fuzz;

class WorkbookTest {
    private static byte[] workbook(Consumer<Workbook> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static Worksheet sheet(Workbook workbook, String name, Number value, String format) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(2, 1, "a");
        sheet.value(3, 1, value);
        sheet.style(3, 1).format(format).set();
        return sheet;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "123|00000|00123",
                "123|00000;@|00123",
                "10023|000\\-0000|001-0023",
                "12345678|000\"-\"0000|1234-5678",
                "0.0525|0.00%|5.25%",
                "-12.5|\"$\"#,##0.00_);(\"$\"#,##0.00)|-12.5",
                "123456789012|0.00E+00|123456789012",
                "0.30000000000000004|General|0.3",
                "123456789012|General|123456789012",
                "12.5|#,##0.00 \"days\";[Red]-0|12.5",
                "45322|m/d/yyyy|2024-01-31",
                "45322|m/d/yy h:mm|2024-01-31 00:00:00",
                "45322.010416666664|m/d/yy h:mm|2024-01-31 00:15:00",
                "0.5625|h:mm AM/PM|13:30:00",
                "1|[h]:mm|24:00:00"
            })
    void aCellReadsAsItIsShown(BigDecimal stored, String format, String text) {
        Table table = table(workbook(book -> sheet(book, "Data", stored, format)));
        assertThat(read(table, "a", row -> row.text("a"))).containsExactly(text);
    }

    @Test
    void everyVisibleSheetWithTheHeaderIsRead() {
        Table table = table(workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "Read me");
            sheet(book, "May", 1, "0");
            sheet(book, "Old", 2, "0").setVisibilityState(VisibilityState.HIDDEN);
            sheet(book, "June", 3, "0");
        }));
        assertThat(read(table, "a", row -> row.source() + " " + row.line() + " " + row.whole("a")))
                .containsExactly("in.csv [May] 4 1", "in.csv [June] 4 3");
    }

    @Test
    void anIdTooLongForASpreadsheetIsRefused() {
        Table table = table(workbook(book -> sheet(book, "Data", new BigDecimal("1.23456789012345E+17"), "0")));
        assertThatThrownBy(() -> read(table, "a", row -> row.id("a"))).hasMessageContaining("digits are lost");
    }

    @Test
    void aWorkbookCutShortIsRefused() {
        byte[] whole = workbook(book -> sheet(book, "Data", 1, "0"));
        assertThatThrownBy(() -> read(table(Arrays.copyOf(whole, whole.length / 2)), "a", Row::line))
                .hasMessageContaining("damaged or cut short");
    }

    @Test
    void aWorkbookDamagedAtRandomIsReadOrRefusedButNeverCrashes() {
        byte[] whole = workbook(book -> sheet(book, "Data", 1, "0"));
        Fuzz.run(
                200,
                random -> {
                    byte[] damaged = whole.clone();
                    damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                    return damaged;
                },
                damaged -> read(table(damaged), "a", Row::line),
                Fuzz.placedIn("in.csv"));
    }

    @Test
    void aNumberInAnyFormatIsReadOrRefusedButNeverCrashes() {
        List<String> pieces = Fuzz.pieces("0|00|-|\\-|\"-\"|#|,|.|%|;|@|d|y|h|[h]|[Red]|_)|*|\\|E+00");
        List<String> numbers = Fuzz.pieces("0|7|-7|0.5|12345678|45322.999999999|2958465|1E+30|1E-30|1E+300");
        Fuzz.run(
                50,
                random -> List.of(Fuzz.oneOf(numbers, random), Fuzz.damaged("000-0000", pieces, random)),
                cell -> read(
                        table(workbook(book -> sheet(book, "Data", new BigDecimal(cell.get(0)), cell.get(1)))),
                        "a",
                        row -> row.decimal("a")),
                Fuzz.placedIn("in.csv"));
    }

    @Test
    void anArchiveThatExpandsTooFarIsRefusedBeforeItIsParsed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[11_000_000]);
        }
        assertThatThrownBy(() -> read(table(bytes.toByteArray()), "a", Row::line))
                .hasMessageContaining("200 times its size");
    }
}

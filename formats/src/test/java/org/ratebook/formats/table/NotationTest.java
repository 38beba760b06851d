package org.ratebook.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.table.Tables.read;
import static org.ratebook.formats.table.Tables.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Refusal;

class NotationTest {
    private static final LocalDate DAY = LocalDate.of(2024, 1, 31);

    private static Table column(String... cells) {
        return table("id;a\n1;" + String.join("\n1;", cells));
    }

    private static List<String> numbers(Table table) {
        return read(table, "a", row -> row.decimal("a").toPlainString());
    }

    private static List<String> dates(Table table) {
        return read(table, "a", row -> row.date("a").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234.50|1234.50",
                "1.234,50|1234.50",
                "1 234,5|1234.5",
                "1,234,567|1234567",
                "0,139|0.139",
                "$1,200.00|1200.00",
                "($12.50)|-12.50",
                "$(12.50)|-12.50",
                "-$3|-3",
                "$-3|-3",
                "12.50-|-12.50",
                "−0.00175|-0.00175",
                "12,5 €|12.5",
                "1.5E-3|0.0015",
                "1.2e+03|1200",
                ".5|0.5",
                "+7|7",
                "１２.５|12.5",
                "9.658|9.658"
            })
    void numbersAreReadAsPeopleWriteThem(String written, String meant) {
        assertThat(numbers(column(written))).containsExactly(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"about 5", "1,23,4", "1.2.3", "(5", "--5", "(-5)", "NaN", "1e999999", "5%", "-", "."})
    void whatIsNoNumberIsRefused(String written) {
        assertThatThrownBy(() -> numbers(column(written))).hasMessageContaining("not a number");
    }

    @Test
    void otherNumbersShowWhetherAMarkGroupsThousands() {
        assertThat(numbers(column("1,234", "12.5"))).startsWith("1234");
        assertThat(numbers(column("1,234", "12,5"))).startsWith("1.234");
        assertThat(numbers(column("1.234", "12,5"))).startsWith("1234");
        assertThat(numbers(table("id,a\n1,\"1,234\""))).containsExactly("1234");
        assertThatThrownBy(() -> numbers(column("1,234", "7")))
                .hasMessageContaining("line 2: \"1,234\" could be 1234 or 1.234");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "1/31/2024",
                "1/31/24",
                "31/01/2024",
                "31.01.2024",
                "01-31-2024",
                "31 Jan 2024",
                "31-JAN-24",
                "January 31st, 2024",
                "Wed, Jan 31, 2024",
                "Wednesday 31/1/2024",
                "20240131",
                "45322",
                "45322.0",
                "2024-01-31 00:00:00",
                "1/31/2024 12:00:00 AM"
            })
    void datesAreReadAsPeopleWriteThem(String written) {
        assertThat(dates(column(written))).containsExactly("2024-01-31");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2023-02-29", "13/13/2024", "31 Foo 2024", "12", "10:30", "2024-01-31 25:00", "0024-01-31"})
    void whatIsNoDateIsRefused(String written) {
        assertThatThrownBy(() -> dates(column(written))).hasMessageContaining("not a date");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01-31T13:15-08:00, 13:15, -08:00",
        "2024-01-31 13:15:00.000 -0800, 13:15, -08:00",
        "2024-01-31T13:15:30Z, 13:15:30, Z",
        "1/31/2024 1:15PM PST, 13:15, -08:00",
        "1/31/2024 12:15 a.m., 00:15, ",
        "31 Jan 2024 1 pm, 13:00, ",
        "202401311315, 13:15, ",
        "45322.5520833333, 13:15, ",
        "1706706900, 13:15, Z",
        "1706706900000, 13:15, Z"
    })
    void timesAreReadWithTheirOffsets(String written, LocalTime time, String offset) {
        assertThat(column(written).notation().moment(written))
                .isEqualTo(new CellDateTime(DAY, time.toSecondOfDay(), offset == null ? null : ZoneOffset.of(offset)));
    }

    @Test
    void oneDateAnywhereInTheFileSettlesTheOrder() {
        assertThat(dates(column("01/02/2024", "01/13/2024"))).startsWith("2024-01-02");
        Table dayFirst = column("01/02/2024", "13/02/2024");
        assertThat(dates(dayFirst)).startsWith("2024-02-01");
        assertThat(dayFirst.warnings())
                .containsExactly("in.csv: dates are read day first, because of 13/02/2024 on line 3");
    }

    @Test
    void anAmericanSpreadsheetsDatesAreMonthFirstWithAWarning() {
        Table table = column("3/4/2024", "3/5/2024");
        assertThat(dates(table)).containsExactly("2024-03-04", "2024-03-05");
        assertThat(table.warnings()).singleElement().asString().contains("month first");
    }

    @Test
    void anAmbiguousFileIsRefusedOnceUnlessTheOrderIsGiven() {
        byte[] text = "a\n01/02/2024\n01/03/2024\n".getBytes(UTF_8);
        assertThatThrownBy(() -> dates(table(text)))
                .hasMessageContaining("line 2: 01/02/2024 could have the month first or the day first")
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.problems()).hasSize(1));
        assertThat(dates(Table.of(InputFile.of("in.csv", text), DateOrder.DAY_FIRST)))
                .containsExactly("2024-02-01", "2024-03-01");
    }

    @Test
    void datesInBothOrdersAreRefused() {
        assertThatThrownBy(() -> dates(column("13/01/2024", "01/14/2024")))
                .hasMessageContaining("13/01/2024 on line 2 has the day first, but 01/14/2024 on line 3");
    }
}

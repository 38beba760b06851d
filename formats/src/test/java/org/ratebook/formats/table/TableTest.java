package org.ratebook.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.formats.table.Tables.read;
import static org.ratebook.formats.table.Tables.table;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;

class TableTest {
    private static final String PLAIN = "account,name,amount\n007,José Peña,12.50\n010,Ann,3\n";
    private static final List<String> PEOPLE = List.of("007 José Peña 12.50", "010 Ann 3.00");

    private static List<String> people(Table table) {
        return read(
                table,
                "account,name,amount",
                row -> row.id("account") + " " + row.text("name") + " " + row.money("amount"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void anEncodingIsRecognisedWithoutAMark(String charset) {
        assertThat(people(table(PLAIN.getBytes(Charset.forName(charset))))).isEqualTo(PEOPLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aByteOrderMarkIsNotPartOfTheHeader(String charset) {
        assertThat(people(table(("\uFEFF" + PLAIN).getBytes(Charset.forName(charset)))))
                .isEqualTo(PEOPLE);
    }

    @Test
    void anAccentFarIntoALegacyFileIsStillRead() {
        String text = "name\n" + "Ann\n".repeat(100_000) + "Peña\n";
        assertThat(read(table(text.getBytes(Charset.forName("windows-1252"))), "name", row -> row.text("name")))
                .endsWith("Peña");
    }

    @Test
    void aGuessedCodePageIsReported() {
        String name = "Общество с ограниченной ответственностью Северный свет";
        Table table = table(("name\n" + (name + "\n").repeat(5)).getBytes(Charset.forName("windows-1251")));
        assertThat(read(table, "name", row -> row.text("name"))).containsOnly(name);
        assertThat(table.warnings()).singleElement().asString().contains("windows-1251");
    }

    @Test
    void textTooShortToShowItsCodePageIsRefusedOnlyWhereItIsUsed() {
        byte[] text = "id,name\n1,Иван Ли".getBytes(Charset.forName("windows-1251"));
        assertThat(read(table(text), "id", row -> row.id("id"))).containsExactly("1");
        assertThatThrownBy(() -> read(table(text), "name", row -> row.text("name")))
                .hasMessageContaining("Save the file as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "account;name;amount\r\n007;José Peña;12,50\r\n010;Ann;3\r\n",
                "Payments, May\nTown, CA\naccount;name;amount\n007;José Peña;12,50\n010;Ann;3,00\n",
                "account\tname\tamount\r007\tJosé Peña\t$12.50\r010\tAnn\t3",
                "sep=|\naccount|name|amount\n007|José Peña|12.5\n010|Ann|3\n",
                "Payments\n\n,,,\n, Amount ($) ,NAME,Account,note\n,12.50,José Peña,007,a;b\n  \n,3,Ann,010,c;d\n,,,\n",
                "account, name, amount\n\"007\", \"José Peña\", \"12.50\"\n\"010\", \"Ann\", \"3\"\n",
                "account,name,amount\n,,(USD)\n=\"007\",Jose\u0301\u00a0Pen\u0303a,12.50\n# checked\n'010,Ann\0,3\n",
                "account,name,amount\n007,José Peña,12.50\naccount,name,amount\n010,Ann,3\nTotal,,15.50\n\u001a"
            })
    void howAFileWasSavedDoesNotChangeWhatIsRead(String text) {
        assertThat(people(table(text))).isEqualTo(PEOPLE);
    }

    @Test
    void aCustomerCalledTotalIsARecord() {
        assertThat(people(table("name,account,amount\nTotal,1,2\n"))).containsExactly("1 Total 2.00");
    }

    @Test
    void everyBadRowIsReportedWithItsLine() {
        Problems problems = new Problems();
        table("id,amount\n\"two\nlines\",1\nb,ten\nc,\n1.23457E+11,1\nd,1,200.00\ne,0.125\nf,1\n")
                .forEach(List.of("id", "amount"), problems, row -> {
                    row.money("amount");
                    if (row.id("id").equals("f")) {
                        throw new Refusal("there is no account f", "Add it.");
                    }
                });
        assertThat(problems.list())
                .map(problem -> problem.where() + ": " + problem.cause())
                .containsExactly(
                        "in.csv, line 4: amount is \"ten\", which is not a number",
                        "in.csv, line 5: amount is empty",
                        "in.csv, line 6: a spreadsheet has rounded an id to 1.23457E+11, and its digits are lost",
                        "in.csv, line 7: the row has 3 cells, but the header names 2",
                        "in.csv, line 8: amount is \"0.125\", which is not an amount in dollars and whole cents",
                        "in.csv, line 9: there is no account f");
    }

    @Test
    void readingStopsAfterAHundredProblems() {
        assertThatThrownBy(() -> read(table("a\n" + "x\n".repeat(130)), "a", row -> row.decimal("a")))
                .hasMessageContainingAll("line 101:", "more than 100 problems")
                .hasMessageNotContaining("line 102:");
    }

    @Test
    void cellsAreTypedAndMayBeOptional() {
        Table table = table("Three Phase,Read_Day,Day,Reading\nYes,12.0,monday,\n");
        table.forEach(List.of("three-phase"), row -> {
            assertThat(row.columns()).containsExactly("three-phase", "read-day", "day", "reading");
            assertThat(row.flag("three-phase")).isTrue();
            assertThat(row.whole("read-day")).isEqualTo(12);
            assertThat(row.choice("day", DayOfWeek.class)).isEqualTo(DayOfWeek.MONDAY);
            assertThat(row.optional("reading", row::decimal)).isEqualTo(Optional.empty());
            assertThat(row.has("email")).isFalse();
        });
        assertThat(read(table, "day", Row::line)).containsExactly(2L);
    }

    @Test
    void aFileThatIsNoSuchTableIsRefusedWithTheCause() {
        assertThatThrownBy(() -> people(table(""))).hasMessageContaining("the file is empty");
        assertThatThrownBy(() -> people(table("Title\naccount,name\n1,A")))
                .hasMessageContaining("line 2: the header has no column called amount");
        assertThatThrownBy(() -> people(table("account,name,amount,Amount\n1,A,2,3\n2,B,2,3")))
                .hasMessage("in.csv: two columns are called amount. Remove or rename one of them.");
        assertThatThrownBy(() -> people(table(PLAIN + "1,\"Bob,2\n2,Cy,3\n")))
                .hasMessageContaining("line 4: a quotation mark is not closed");
        assertThatThrownBy(() -> people(table("%PDF-1.7"))).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> InputFile.of(Path.of("absent.csv"))).hasMessageContaining("no such file");
    }

    @Test
    void aRowBeyondTheLimitsIsRefused() {
        assertThatThrownBy(() -> people(table(PLAIN + "x".repeat(300_000))))
                .hasMessageContaining("line 4")
                .hasMessageContaining("100000 characters");
        assertThatThrownBy(() -> people(table(PLAIN + "x,".repeat(2_001))))
                .hasMessageContaining("line 4: the row has more than 2000 columns");
    }

    @Test
    void exportedTextCannotRunAsAFormulaAndNumbersStayNumbers() {
        StringWriter text = new StringWriter();
        CsvOutput out = new CsvOutput(text);
        out.row(
                "=1+1",
                "@x",
                "-2+3",
                "a,b",
                null,
                Money.of("-1.50"),
                new BigDecimal("-1E+3"),
                "-4.25",
                DayOfWeek.MONDAY);
        out.flush();
        assertThat(text).hasToString("'=1+1,'@x,'-2+3,\"a,b\",,-1.50,-1000,-4.25,monday\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=SUM(A1)", "'=quoted", "=\"007\"", "+1 555 0100", "'t Hooft", "say \"hi\"\nagain"})
    void exportedTextReadsBackUnchanged(String name) {
        StringWriter text = new StringWriter();
        CsvOutput out = new CsvOutput(text);
        out.row("id", "name");
        out.row(1, name);
        out.flush();
        assertThat(read(table(text.toString()), "name", row -> row.text("name")))
                .containsExactly(name);
    }

    @Test
    void aValuesFileCountsARepeatOnceAndRefusesAConflict() {
        String text = "book,name,from,value\nTown-Gas,Commodity,2025-01-01,(0.5)\ntown-gas,commodity,1 Jan 2025,";
        assertThat(ValuesFile.read(table(text + "-0.50")))
                .containsExactly(new ValuesFile.Entry(
                        "town-gas", "commodity", LocalDate.of(2025, 1, 1), new BigDecimal("-0.5"), 2));
        assertThatThrownBy(() -> ValuesFile.read(table(text + "0.6")))
                .hasMessageContaining("line 3: commodity from 2025-01-01 is 0.6 here, but -0.5 on line 2");
    }

    @ParameterizedTest
    @CsvSource({
        "1.23457E+011, digits are lost",
        "1.23e+11, digits are lost",
        "'\"123,456\"', as an amount",
        "#N/A, in place of a value",
        "#REF!, in place of a value",
        "########, in place of a value",
        "Err:502, in place of a value"
    })
    void whatASpreadsheetMadeOfAnIdIsRefused(String cell, String words) {
        assertThatThrownBy(() -> read(table("a,b\n" + cell + ",1\n"), "a,b", row -> row.id("a")))
                .hasMessageContainingAll("line 2", words);
    }

    @Test
    void aTotalUnderTheAccountsIsLeftOutThoughItLacksNothing() {
        assertThat(read(table("account,balance\n007,5\nTotal,5\n"), "account,balance", row -> row.id("account")))
                .containsExactly("007");
    }
}

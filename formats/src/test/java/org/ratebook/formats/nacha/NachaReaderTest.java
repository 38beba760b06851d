package org.ratebook.formats.nacha;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.testing.Fuzz;
import org.ratebook.formats.table.InputFile;

class NachaReaderTest {
    private static final List<String> RECORDS = Stream.of(
                    "101 121042882 0910000192403070600A094101FIRST BANK",
                    "5200RIVERTOWN                           1123456789PPDUTILITY         240305   1231380100000001",
                    "62612104288200123456         00000123451001           JOSE MUNOZ              1231380100000009",
                    "799R01121042880000002      23138010                                            231380100000009",
                    "62612104288200123456         00000000001002           ANN LEE                 1231380100000010",
                    "798C03121042880000003      23138010091000019   987654321                       231380100000010",
                    "82000000040024208576000000012345000000000000",
                    "9000001000001000000040024208576000000012345000000000000",
                    "9".repeat(94),
                    "9".repeat(94))
            .map(record -> (record + " ".repeat(94)).substring(0, 94))
            .toList();

    private static final String FILE = String.join("\n", RECORDS);
    private static final BankAccount OLD = new BankAccount("231380104", "00123456", BankAccount.Kind.CHECKING);

    private static List<BankEntry> read(String text) {
        return NachaReader.read(InputFile.of("returns.ach", text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aReturnAndAChangeNameTheOriginalEntryAndNotTheirOwn() {
        List<BankEntry> entries = read(FILE);

        assertThat(entries.get(0))
                .isEqualTo(new BankEntry(
                        3,
                        LocalDate.of(2024, 3, 7),
                        true,
                        Money.of("123.45"),
                        "JOSE MUNOZ",
                        "231380100000009",
                        new BankNotice.Return("R01", "121042880000002")));
        assertThat(((BankNotice.Change) entries.get(1).notice()).applyTo(OLD))
                .isEqualTo(new BankAccount("091000019", "987654321", BankAccount.Kind.CHECKING));
        assertThat(entries.toString()).doesNotContain("987654321");
    }

    @Test
    void theFileIsTheSameHoweverItsLinesEnd() {
        assertThat(List.of(
                        String.join("\r\n", RECORDS) + "\r\n\u001a",
                        String.join("\r", RECORDS),
                        String.join("", RECORDS),
                        "\uFEFF" + FILE + "\n\n",
                        FILE.replaceAll(" +\n", "\n"),
                        String.join("  \n", RECORDS.subList(0, 8))))
                .allSatisfy(text -> assertThat(read(text)).isEqualTo(read(FILE)));
    }

    @Test
    void aNameCountedInBytesDoesNotMoveTheTraceNumber() {
        assertThat(read(FILE.replace("JOSE MUNOZ  ", "JOSÉ MUÑOZ")).get(0))
                .extracting(BankEntry::name, BankEntry::trace)
                .containsExactly("JOSÉ MUÑOZ", "231380100000009");
    }

    @Test
    void filesThatWereJoinedAreAllRead() {
        assertThat(read(FILE + "\n" + FILE)).hasSize(4);
    }

    @Test
    void aFileThatWasCutOrAlteredIsRefused() {
        assertThatThrownBy(() -> read(String.join("\n", RECORDS.subList(0, 7))))
                .hasMessageContaining("ends before its control record");
        assertThatThrownBy(() -> read(FILE.replace("00000123451001", "00000999991001")))
                .hasMessageContainingAll("line 7", "debits 123.45", "debits 999.99");
        assertThatThrownBy(() -> read(FILE.replace(RECORDS.get(1) + "\n", "")))
                .hasMessageContaining("line 2: a record is missing");
        assertThatThrownBy(() -> read("id,account\n1,2\n")).hasMessageContaining("not a NACHA file");
    }

    @ParameterizedTest
    @CsvSource({
        "C01, 777-888, 231380104, 777-888, CHECKING",
        "C02, 091000019, 091000019, 00123456, CHECKING",
        "C05, 37, 231380104, 00123456, SAVINGS",
        "C06, 12345678901234567   37, 231380104, 12345678901234567, SAVINGS",
        "C07, 0910000191234567890123456737, 091000019, 12345678901234567, SAVINGS"
    })
    void eachKindOfChangeHasItsLayout(
            String code, String correction, String routing, String number, BankAccount.Kind kind) {
        assertThat(new BankNotice.Change(code, "121042880000003", correction).applyTo(OLD))
                .isEqualTo(new BankAccount(routing, number, kind));
    }

    @Test
    void aDamagedFileIsRefusedOrKeepsItsAmountsAndNeverQuotesAnAccount() {
        Fuzz.run(
                3_000,
                random -> {
                    StringBuilder text = new StringBuilder(FILE);
                    int at = random.nextInt(text.length());
                    switch (random.nextInt(3)) {
                        case 0 -> text.setCharAt(at, "0189 -R\né".charAt(random.nextInt(9)));
                        case 1 -> text.delete(at, at + 1 + random.nextInt(120));
                        default -> text.insert(at, Fuzz.oneOf(RECORDS, random).substring(random.nextInt(94)));
                    }
                    return text.toString();
                },
                text -> assertThat(read(text))
                        .extracting(BankEntry::amount)
                        .containsExactly(Money.of("123.45"), Money.ZERO),
                refusal -> assertThat(refusal.getMessage())
                        .startsWith("returns.ach")
                        .doesNotContain("00123456", "987654321"));
    }

    @Test
    @Tag("samples")
    void otherProgramsFilesAreRead() {
        assertThat(sample("ppd-debit"))
                .extracting(BankEntry::amount, BankEntry::debit)
                .containsExactly(tuple(Money.of("1000000"), true));
        assertThat(sample("ppd-debit-trimmed-lines")).isEqualTo(sample("ppd-debit"));
        assertThat(sample("ppd-mixed")).extracting(BankEntry::debit).containsExactly(true, false, false);
        assertThat(sample("return-r01-r03"))
                .extracting(BankEntry::amount, BankEntry::notice)
                .containsExactly(
                        tuple(Money.of("123.54"), new BankNotice.Return("R01", "091400600000001")),
                        tuple(Money.of("45.65"), new BankNotice.Return("R03", "091400600000003")));
        BankNotice.Change change = (BankNotice.Change) sample("noc-c01").get(0).notice();
        assertThat(change.originalTrace()).isEqualTo("121042880000001");
        assertThat(change.applyTo(OLD).accountNumber()).isEqualTo("1918171614");
    }

    private static List<BankEntry> sample(String name) {
        return NachaReader.read(InputFile.of(Path.of(System.getProperty("ratebook.samples"), "nacha", name + ".ach")));
    }
}

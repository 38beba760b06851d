package org.ratebook.formats.nacha;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.engine.Money;
import org.ratebook.formats.nacha.DebitFile.Debit;
import org.ratebook.formats.nacha.DebitFile.EntryClass;
import org.ratebook.formats.table.InputFile;

class DebitFileTest {
    private static final DebitFile.Originator TOWN = new DebitFile.Originator(
            "121042882", "First Bank", "123456789", "1123456789", "Rivertown Utilities", "Utility");
    private static final BankAccount CHECKING = new BankAccount("231380104", "0012 3456", BankAccount.Kind.CHECKING);

    static DebitFile file(List<Debit> debits) {
        return new DebitFile(TOWN, LocalDateTime.of(2024, 3, 4, 9, 5), 'A', LocalDate.of(2024, 3, 5), debits);
    }

    static Debit debit(int sequence, String name, long cents) {
        return new Debit(TOWN.trace(sequence), EntryClass.PPD, CHECKING, new Money(cents), "1001", name);
    }

    private static List<String> records(List<Debit> debits) {
        return new String(file(debits).bytes(), StandardCharsets.ISO_8859_1)
                .lines()
                .toList();
    }

    @Test
    void everyFieldIsInItsPlace() {
        Debit business = new Debit(
                TOWN.trace(1),
                EntryClass.CCD,
                new BankAccount("091000019", "555-44", BankAccount.Kind.SAVINGS),
                Money.of("1000"),
                "77",
                "Acme");

        assertThat(records(List.of(business, debit(2, "José Muñoz", 12_345))))
                .containsExactly(
                        "101" + " 121042882" + " 123456789" + "2403040905A094101" + "FIRST BANK             "
                                + "RIVERTOWN UTILITIES    " + " ".repeat(8),
                        "5225" + "RIVERTOWN UTILIT" + " ".repeat(20) + "1123456789" + "PPD" + "UTILITY   "
                                + "      240305   1" + "12104288" + "0000001",
                        "627" + "231380104" + "00123456         " + "0000012345" + "1001           "
                                + "JOSE MUNOZ            " + "  0" + "121042880000002",
                        "8225" + "000001" + "0023138010" + "000000012345" + "000000000000" + "1123456789"
                                + " ".repeat(25) + "12104288" + "0000001",
                        "5225" + "RIVERTOWN UTILIT" + " ".repeat(20) + "1123456789" + "CCD" + "UTILITY   "
                                + "      240305   1" + "12104288" + "0000002",
                        "637" + "091000019" + "555-44           " + "0000100000" + "77             "
                                + "ACME                  " + "  0" + "121042880000001",
                        "8225" + "000001" + "0009100001" + "000000100000" + "000000000000" + "1123456789"
                                + " ".repeat(25) + "12104288" + "0000002",
                        "9" + "000002" + "000001" + "00000002" + "0032238011" + "000000112345" + "000000000000"
                                + " ".repeat(39),
                        "9".repeat(94),
                        "9".repeat(94));
    }

    @Test
    void theEntryHashKeepsItsLastTenDigits() {
        List<String> records = records(IntStream.rangeClosed(1, 500)
                .mapToObj(n -> debit(n, "Ann", 100))
                .toList());

        assertThat(records).hasSize(510);
        assertThat(records.get(502)).startsWith("8225" + "000500" + "1569005000" + "000000050000");
        assertThat(records.get(503)).startsWith("9" + "000001" + "000051" + "00000500" + "1569005000");
    }

    @ParameterizedTest
    @CsvSource({"6, 10, 000001", "7, 20, 000002"})
    void aFullBlockNeedsNoFiller(int debits, int size, String blocks) {
        List<String> records = records(IntStream.rangeClosed(1, debits)
                .mapToObj(n -> debit(n, "Ann", 100))
                .toList());

        assertThat(records).hasSize(size);
        assertThat(records.get(debits + 3)).startsWith("9000001" + blocks);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"Nguyễn Đức, NGUYEN DUC", "Søren Weiß, SOREN WEISS", "O’Brien, O'BRIEN", "王小明, CUSTOMER 1001"})
    void namesAreSpelledInAscii(String name, String written) {
        assertThat(records(List.of(debit(1, name, 1))).get(2).substring(54, 76).strip())
                .isEqualTo(written);
    }

    @Test
    void whateverTheNamesEveryRecordIs94AsciiBytesAndTheFileReadsBack() {
        Random random = new Random(94);
        List<Debit> debits = IntStream.rangeClosed(1, 300)
                .mapToObj(n -> debit(
                        n,
                        new String(
                                random.ints(30, 0, n % 2 == 0 ? 0x250 : 0x1FFFF).toArray(), 0, random.nextInt(31)),
                        1 + random.nextInt(1_000_000_000)))
                .toList();

        assertThat(records(debits)).allMatch(record -> record.matches("[ -~]{94}"));
        assertThat(NachaReader.read(InputFile.of("debits.ach", file(debits).bytes())))
                .extracting(BankEntry::trace, BankEntry::amount)
                .isEqualTo(debits.stream()
                        .map(debit -> tuple(debit.trace(), debit.amount()))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, 10_000_000_000L})
    void anAmountThatDoesNotFitIsNeverCut(long cents) {
        assertThatThrownBy(() -> records(List.of(debit(1, "Ann", cents)))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aMistypedNumberIsRefusedWithoutBeingRepeated() {
        assertThatThrownBy(() -> new BankAccount("231380105", "12345678901234567890", BankAccount.Kind.CHECKING))
                .hasMessageContainingAll("routing number", "account number")
                .hasMessageNotContainingAny("231380105", "1234567");
        assertThat(CHECKING).hasToString("Checking ending in 3456");
        assertThat(new BankAccount("231380104", "4321", BankAccount.Kind.SAVINGS))
                .hasToString("Savings ending in 21");
    }

    @ParameterizedTest
    @CsvSource({"2024-03-01, 2024-03-04", "2024-11-27, 2024-11-29", "2022-12-23, 2022-12-27", "2026-07-02, 2026-07-03"})
    void theNextBankingDaySkipsWeekendsAndTheFederalReservesHolidays(LocalDate day, LocalDate next) {
        assertThat(BankingDays.after(day)).isEqualTo(next);
    }
}

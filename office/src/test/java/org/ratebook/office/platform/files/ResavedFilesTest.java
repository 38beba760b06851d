package org.ratebook.office.platform.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.testing.OfficeTest;

/** Files that have been through a spreadsheet, and files with one mistake that every row would meet. */
class ResavedFilesTest extends OfficeTest {
    private static final String SERVICES = "account,name,class,book,schedule,meter,cycle,start,reading\n";
    private static final String PAYMENTS = "id,account,date,amount,method\n";

    private static String service(String account, String name, String meter) {
        return "%s,%s,residential,vernon-gas,g-2,%s,5,2024-01-05,10\n".formatted(account, name, meter);
    }

    private List<Problem> problems(String kind, String text) {
        return catchThrowableOfType(Refusal.class, () -> importText(kind, text)).problems();
    }

    @BeforeEach
    void importTwoServices() {
        importText("services", SERVICES + service("00123", "Ann", "0042") + service("500", "Bob", "0043"));
    }

    @Test
    void aNumberThatLostItsZerosIsRefusedWithTheOneThatWasMeant() {
        assertThatThrownBy(() -> importText("payments", PAYMENTS + "P1,123,2024-02-01,5,cash"))
                .hasMessageStartingWith("payments.csv, line 2: There is no account 123, but there is 00123")
                .hasMessageContaining("format the column as text");
        assertThatThrownBy(() -> importText("balances", "account,balance\n0500,5"))
                .hasMessageContaining("no account 0500, but there is 500");
        assertThatThrownBy(() -> importText("reads", "meter,date,reading\n42,2024-02-05,20"))
                .hasMessageContaining("line 2: There is no meter 42, but there is 0042");
        assertThatThrownBy(() -> importText("usage-history", "meter,from,to,usage\n42,2023-12-05,2024-01-05,20"))
                .hasMessageContaining("line 2: There is no meter 42, but there is 0042");
    }

    @Test
    void aPaymentWhoseIdLostItsZerosDoesNotPostAgain() {
        importText("payments", PAYMENTS + "00077,500,2024-02-01,5,cash");

        assertThatThrownBy(() -> importText("payments", PAYMENTS + "77,500,2024-02-01,5,cash"))
                .hasMessageContaining("no payment 77, but there is 00077");
        assertThat(importText("payments", PAYMENTS + "00077,500,2024-02-01,5,cash\n77,500,2024-02-02,6,cash"))
                .isEqualTo(new ImportResult(1, 0, 1));
        assertThat(exportText("balances")).contains("500,-11.00");
    }

    @Test
    void servicesThatLostTheirZerosAreNotAddedAgain() {
        assertThatThrownBy(() ->
                        importText("services", SERVICES + service("123", "Ann", "42") + service("500", "Bob", "43")))
                .hasMessageContainingAll(
                        "line 2: There is no account 123, but there is 00123",
                        "line 3: There is no meter 43, but there is 0043");
        assertThat(importText("services", SERVICES + service("123", "Somebody Else", "42")))
                .isEqualTo(new ImportResult(1, 0, 0));
    }

    @Test
    void aBrokenBookIsReportedOnce(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("book.yaml"), "id: broken\nname: B\nutility: U\nzone: Nowhere\n");
        String rows = service("1", "Cy", "M1") + service("2", "Di", "M2");

        assertThat(problems("services", SERVICES + rows.replace("vernon-gas", folder.toString())))
                .filteredOn(problem -> problem.cause().contains("book.yaml, line 4: 'Nowhere' is not a time zone"))
                .hasSize(1);
        assertThat(problems("values", "book,name,from,value\n" + (folder + ",a,2024-01-01,1\n").repeat(2)))
                .extracting(Problem::where)
                .containsOnly("values.csv, line 2");
    }

    @Test
    void anUnknownColumnIsReportedOnce() {
        String rows = service("1", "Cy", "M1") + service("2", "Di", "M2");

        assertThat(problems("services", SERVICES.replace("\n", ",notes\n") + rows.replace("\n", ",x\n")))
                .hasSize(1);
    }

    @Test
    void aRowIsCheckedAgainstThoseThousandsOfLinesAbove() {
        String between = IntStream.range(0, 5_000)
                .mapToObj(day -> "500,0," + LocalDate.ofEpochDay(day) + "\n")
                .collect(Collectors.joining());
        String file = "account,balance,date\n00123,10,2024-01-01\n" + between;

        assertThatThrownBy(() -> importText("balances", file + "00123,10,2024-01-01"))
                .hasMessageContaining("line 5003: Account 00123 has two balances");
        assertThat(importText("balances", file + "00123,7,2024-01-02").added()).isEqualTo(2);
        assertThat(exportText("balances")).contains("00123,17.00");
    }
}

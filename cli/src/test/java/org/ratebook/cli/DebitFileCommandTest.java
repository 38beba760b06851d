package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.office.Office;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.autopay.NewAuthorization;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.files.Imports;
import org.ratebook.office.platform.settings.Settings;

class DebitFileCommandTest extends DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void theFileIsSavedAndAnExistingOneIsRefusedBeforeAnythingIsPosted() throws IOException {
        Path data = folder.resolve("data");
        Path out = folder.resolve("debits.ach");
        String[] command = {"debit-file", "--on", "2024-02-16", "--out", out.toString(), "--data", data.toString()};
        Files.writeString(out, "yesterday's");
        assertThat(Run.of(command).status()).isEqualTo(2);
        assertThat(data).doesNotExist();
        Files.delete(out);

        try (Office office = Office.open(new DatabaseLocation.Folder(data))) {
            billAnEnrolledHome(office);
            assertThat(Run.of(command).out()).isEqualTo("File 1 has 1 debit for $60.00, effective Feb 20, 2024.\n");
        }

        assertThat(out)
                .hasSize(950)
                .content()
                .contains("6272313801045550001234       00000060001001           JOSE MUNOZ");
    }

    private void billAnEnrolledHome(Office office) throws IOException {
        load(office, "values", """
                book,name,from,value
                needles-electric,rate-one.customer-charge,2023-01-01,10
                needles-electric,rate-one.energy-price,2023-01-01,0.10
                needles-electric,rate-one.minimum-bill,2023-01-01,0""");
        load(office, "services", """
                account,name,class,book,schedule,meter,cycle,start,reading
                1001,Ann,residential,needles-electric,rate-one,M1,1,2024-01-01,0""");
        load(office, "reads", "meter,date,reading\nM1,2024-02-01,500");
        office.get(Settings.class)
                .setAll(Map.of(
                        AutopaySettings.ROUTING_NUMBER,
                        "121042882",
                        AutopaySettings.BANK,
                        "First Bank",
                        AutopaySettings.COMPANY_ID,
                        "1123456789",
                        AutopaySettings.COMPANY_NAME,
                        "Rivertown"));
        Account home = office.get(Accounts.class).get("1001");
        LocalDate day = LocalDate.of(2024, 2, 1);
        office.get(Authorizations.class)
                .record(
                        home,
                        new NewAuthorization(
                                "José Muñoz", "231380104", "5550001234", BankAccount.Kind.CHECKING, false, null, true),
                        "Form 1",
                        day);
        office.get(BillRuns.class).billAccount(home.id(), day);
    }

    private void load(Office office, String kind, String text) throws IOException {
        office.get(Imports.class).load(kind, Files.writeString(folder.resolve(kind + ".csv"), text));
    }
}

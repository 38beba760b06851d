package org.ratebook.office.autopay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.office.autopay.DebitTown.NUMBER;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.ratebook.office.testing.Visitor;

class BankNumbersTest extends DebitTest {
    private static final String KEY_FILE = "ratebook.bank-key-file";

    private String usualKeyFile;
    private Path keyFile;

    @BeforeEach
    void useAKeyOfItsOwn(@TempDir Path folder) {
        keyFile = folder.resolve("keys/bank.key");
        usualKeyFile = System.setProperty(KEY_FILE, keyFile.toString());
    }

    @AfterEach
    void useTheUsualKey() {
        System.setProperty(KEY_FILE, usualKeyFile);
    }

    @Test
    void theNumbersAreInNoTablePageOrAnswerButTheBanksFile() throws IOException {
        Account home = town.home("1001", 500);
        Visitor clerk = as(Role.CLERK);
        Reply mistyped = clerk.post(
                "/accounts/1001/bank-debit/new",
                "holder",
                "Ann",
                "routingNumber",
                "231380105",
                "accountNumber",
                NUMBER,
                "kind",
                "checking",
                "agreed",
                "true",
                "givenOn",
                "2024-01-10",
                "evidence",
                "Form 1",
                "_secret",
                "routingNumber",
                "_secret",
                "accountNumber");
        Reply recorded =
                clerk.postJson("/api/v1/accounts/1001/bank-debit", """
                {"holder": "Ann", "routingNumber": "231380104", "accountNumber": "%s", "kind": "checking", "agreed": true,
                 "givenOn": "2024-01-10", "evidence": "Form 1"}""".formatted(NUMBER), "Idempotency-Key", "once");
        town.bill(home, "2024-02-01");
        Reply due = clerk.get("/api/v1/bank-debit/due");
        clerk.postJson("/api/v1/bank-debit/files", "{}");
        importText("ach-returns", DebitTown.reply("C01", DebitTown.FIRST_TRACE, 0, "9" + NUMBER));

        assertThat(mistyped.text()).contains("not a bank's routing number");
        assertThat(List.of(recorded.body(), due.body())).allMatch(body -> body.contains("Checking ending in 1234"));
        assertThat(Stream.concat(
                        Stream.of(mistyped, recorded, due),
                        Stream.of(
                                        "/accounts/1001",
                                        "/accounts/1001/bank-debit",
                                        "/bank-debit/files/1",
                                        "/bank-debit/replies",
                                        "/payments/1",
                                        "/api/v1/accounts/1001/bank-debit",
                                        "/api/v1/bank-debit/files/1/debits",
                                        "/api/v1/bank-debit/replies")
                                .map(clerk::get)
                                .map(reply -> {
                                    assertThat(reply.status()).isEqualTo(200);
                                    return reply;
                                })))
                .allSatisfy(reply -> assertThat(reply.body()).doesNotContain(NUMBER, "231380104"));
        assertThat(everyRow())
                .contains("Form 1")
                .doesNotContain(
                        NUMBER,
                        HexFormat.of().formatHex(NUMBER.getBytes(StandardCharsets.US_ASCII)),
                        Files.readString(keyFile).strip());
        assertThat(as(Role.CASHIER).get("/bank-debit/files/1/nacha").status()).isEqualTo(403);
        assertThat(clerk.get("/api/v1/bank-debit/files/1/nacha").body()).contains(NUMBER);
        assertThat(clerk.get("/bank-debit/files/1").text()).contains("Took a copy for the bank");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theKeyAndASavedFileAreTheOwnersAlone() throws IOException {
        debited("1001");
        Path saved = keyFile.resolveSibling("debits.ach");

        files.save(1, saved);

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(keyFile)))
                .isEqualTo("rw-------");
        assertThat(Files.getPosixFilePermissions(saved)).isEqualTo(Files.getPosixFilePermissions(keyFile));
        assertThatThrownBy(() -> files.save(1, saved)).hasMessageContaining("--again 1");
    }

    @Test
    void aLostKeyIsReportedAndNeverQuietlyReplaced() throws IOException {
        Account home = town.enrolled("1001", 500);
        town.bill(home, "2024-02-01");
        String key = Files.readString(keyFile);
        Files.delete(keyFile);

        assertThat(writer.write(FRIDAY, null).leftOut())
                .singleElement()
                .asString()
                .contains("key to the bank numbers is not in " + keyFile);
        assertThatThrownBy(() -> town.authorize(home, false, null, "2024-02-02"))
                .hasMessageContaining("RATEBOOK_BANK_KEY_FILE");
        assertThatThrownBy(this::assertAuditClean).hasMessageContaining("1 authorization: The key");

        Files.writeString(keyFile, Secrets.random(32) + "\r\n" + key);
        assertThat(writer.write(FRIDAY, null).file().debits()).isOne();
    }

    @Test
    void numbersCopiedToAnotherAccountDoNotOpenAndStopNoOtherDebit() {
        List.of(town.enrolled("1001", 500), town.enrolled("1002", 500))
                .forEach(account -> town.bill(account, "2024-02-01"));
        jdbc.sql("update debit_authorization set sealed = (select sealed from debit_authorization where id = 1)")
                .update();

        DebitRun run = writer.write(FRIDAY, null);

        assertThat(run.file().debits()).isOne();
        assertThat(run.leftOut()).singleElement().asString().contains("account 1002", "altered");
    }

    @Test
    void nothingIsRecordedWithoutAgreementAndACustomerGetsACopyOfWhatWas() {
        office().get(Town.class).service("1001").email("ann@example.org").imported();
        Account home = office().get(Accounts.class).get("1001");

        assertThatThrownBy(() -> authorizations.record(
                        home,
                        new NewAuthorization("Ann", "231380104", NUMBER, BankAccount.Kind.SAVINGS, false, null, false),
                        "Portal",
                        FRIDAY))
                .hasMessageContaining("without the customer's agreement");
        town.authorize(home, false, null, "2024-02-16");

        assertThat(office().get(Outbox.class).find("debit-begun:1")).isPresent();
        assertThat(everyRow()).contains("You agreed to this").doesNotContain(NUMBER);
    }

    private String everyRow() {
        return jdbc
                .sql("select tablename from pg_tables where schemaname = 'public'")
                .query(String.class)
                .list()
                .stream()
                .flatMap(table ->
                        jdbc.sql("select whole::text from \"" + table + "\" whole").query(String.class).list().stream())
                .collect(Collectors.joining("\n"));
    }
}

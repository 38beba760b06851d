package org.ratebook.office.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.autopay.Authorizations;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.autopay.DebitWriter;
import org.ratebook.office.autopay.NewAuthorization;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.Imports;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Some homes of each cycle take up autopay. One debit comes back, and is made good by card. */
@Component
@Order(450)
class DemoBankDebit implements DemoStep {
    private static final int MONTHS = 4;
    private static final int HOMES_A_CYCLE = 4;
    private static final int RETURNED_DAYS_AGO = 45;

    private final Properties bank = DemoResources.properties("bank.properties");
    private final DemoTown town;
    private final Accounts accounts;
    private final Settings settings;
    private final Authorizations authorizations;
    private final DebitWriter writer;
    private final Imports imports;
    private final Payments payments;
    private @Nullable Account bouncing;

    DemoBankDebit(
            DemoTown town,
            Accounts accounts,
            Settings settings,
            Authorizations authorizations,
            DebitWriter writer,
            Imports imports,
            Payments payments) {
        this.town = town;
        this.accounts = accounts;
        this.settings = settings;
        this.authorizations = authorizations;
        this.writer = writer;
        this.imports = imports;
        this.payments = payments;
    }

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        settings.setAll(Map.of(
                AutopaySettings.ROUTING_NUMBER, bank.getProperty("routing-number"),
                AutopaySettings.BANK, bank.getProperty("bank"),
                AutopaySettings.COMPANY_ID, bank.getProperty("company-id"),
                AutopaySettings.COMPANY_NAME, bank.getProperty("company-name")));
    }

    /** Today's file is left for the visitor to write. */
    @Override
    public void onDay(LocalDate day, LocalDate today) {
        LocalDate begins = today.minusMonths(MONTHS);
        if (day.equals(begins)) {
            DemoCycles.READ_DAYS.forEach(cycle -> enroll(town.homes(cycle), day));
        }
        if (!day.isBefore(begins) && day.isBefore(today) && BankingDays.includes(day)) {
            writer.write(day, null);
        }
        if (day.equals(today.minusDays(RETURNED_DAYS_AGO)) && bouncing != null) {
            bounce(bouncing, day);
        }
    }

    private void enroll(List<DemoService> homes, LocalDate day) {
        for (DemoService home : homes.subList(Math.max(0, homes.size() - HOMES_A_CYCLE), homes.size())) {
            Account account = accounts.get(home.account);
            var given = new NewAuthorization(
                    account.name(),
                    bank.getProperty("routing-number"),
                    "00" + home.account + "7",
                    BankAccount.Kind.CHECKING,
                    false,
                    null,
                    true);
            authorizations.record(account, given, bank.getProperty("evidence"), day);
            home.habit = PaymentHabit.SCRIPTED;
            bouncing = account;
        }
    }

    private void bounce(Account account, LocalDate day) {
        Payment debit = payments.of(account.id(), Paging.first(2)).items().stream()
                .filter(payment -> payment.date().isBefore(day))
                .findFirst()
                .orElseThrow();
        String returned = String.format(
                Locale.ROOT,
                bank.getProperty("return"),
                day,
                debit.amount().cents(),
                account.name(),
                debit.reference());
        try {
            Path file = Files.createTempFile("returns", ".ach");
            try {
                imports.load(
                        "ach-returns",
                        new ImportFile(
                                "returns.ach", Files.writeString(file, returned), DateOrder.DETECT, Progress.NONE),
                        false);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        payments.take(
                NewPayment.of("made-good-" + debit.reference(), account.id(), day, debit.amount(), PaymentMethod.CARD));
    }
}

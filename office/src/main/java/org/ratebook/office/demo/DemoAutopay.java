package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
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

/** Some homes of each cycle take up autopay. One debit is returned, and is then paid by card. */
@Component
@Order(450)
record DemoAutopay(
        DemoTown town,
        Accounts accounts,
        Settings settings,
        Authorizations authorizations,
        DebitWriter writer,
        Imports imports,
        Payments payments)
        implements DemoStep {
    private static final int MONTHS = 4;
    private static final int HOMES_A_CYCLE = 4;
    private static final int RETURNED_DAYS_AGO = 45;

    private static final Properties BANK = DemoResources.properties("bank.properties");

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        settings.setAll(Map.of(
                AutopaySettings.ROUTING_NUMBER, BANK.getProperty("routing-number"),
                AutopaySettings.BANK, BANK.getProperty("bank"),
                AutopaySettings.COMPANY_ID, BANK.getProperty("company-id"),
                AutopaySettings.COMPANY_NAME, BANK.getProperty("company-name")));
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
        if (day.equals(today.minusDays(RETURNED_DAYS_AGO))) {
            int lastCycle = Collections.max(DemoCycles.READ_DAYS);
            town.sites().stream()
                    .filter(site -> site.habit == PaymentHabit.AUTOPAY && site.cycle == lastCycle)
                    .reduce((earlier, later) -> later)
                    .ifPresent(site -> bounce(accounts.get(site.account), day));
        }
    }

    private void enroll(List<DemoService> homes, LocalDate day) {
        for (DemoService home : homes.subList(Math.max(0, homes.size() - HOMES_A_CYCLE), homes.size())) {
            Account account = accounts.get(home.account);
            var given = new NewAuthorization(
                    account.name(),
                    BANK.getProperty("routing-number"),
                    "00" + home.account + "7",
                    BankAccount.Kind.CHECKING,
                    false,
                    null,
                    true);
            authorizations.record(account, given, BANK.getProperty("evidence"), day);
            home.habit = PaymentHabit.AUTOPAY;
        }
    }

    private void bounce(Account account, LocalDate day) {
        Payment debit = payments.of(account.id(), Paging.first(2)).items().stream()
                .filter(payment -> payment.date().isBefore(day))
                .findFirst()
                .orElseThrow();
        String returned = String.format(
                Locale.ROOT,
                BANK.getProperty("return"),
                day,
                debit.amount().cents(),
                account.name(),
                debit.reference());
        DemoResources.withFile(
                "returns",
                ".ach",
                returned,
                file -> imports.load(
                        "ach-returns", new ImportFile("returns.ach", file, DateOrder.DETECT, Progress.NONE), false));
        payments.take(
                NewPayment.of("made-good-" + debit.reference(), account.id(), day, debit.amount(), PaymentMethod.CARD));
    }
}

package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.MeterExchange;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.Meters;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * What happens in a town besides monthly reading and billing: moves, a meter exchange, a rebill, people going
 * paperless.
 */
@Component
@Order(100)
record DemoEvents(
        DemoTown town,
        Accounts accounts,
        Holders holders,
        Services services,
        Moves moves,
        Meters meters,
        Reads reads,
        Bills bills,
        BillRuns runs,
        BillCancellations cancellations,
        Balances balances,
        Payments payments)
        implements DemoStep {
    /** The position in a cycle of the first home used here; {@link DemoReads} uses those before it. */
    private static final int FIRST_FEATURED = 5;

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        for (int cycle : DemoCycles.READ_DAYS) {
            DemoService home = town.homes(cycle).get(0);
            holders.add(home.account, town.names().person(home.number + 500), null, home.readOn());
        }
    }

    /** Things happen to a cycle's homes ten days after they were read, when that read has been billed. */
    @Override
    public void onDay(LocalDate day, LocalDate today) {
        LocalDate read = day.minusDays(10);
        if (!DemoCycles.isReadDay(read) || read.isBefore(DemoCycles.start(today).plusMonths(1))) {
            return;
        }
        List<DemoService> homes = town.homes(read.getDayOfMonth());
        int monthsAgo = (int) ChronoUnit.MONTHS.between(read, DemoCycles.waiting(today));
        DemoService home = homes.get(FIRST_FEATURED + monthsAgo * (homes.size() - FIRST_FEATURED) / 14);
        switch (monthsAgo) {
            case 11, 9, 6, 1 -> changeHands(home, day, monthsAgo != 6);
            case 7 -> exchangeMeter(home, day);
            case 4 -> rebill(home, day);
            case 2 -> goPaperless(home);
            default -> {}
        }
    }

    private void changeHands(DemoService home, LocalDate day, boolean settles) {
        long leaving = accounts.get(home.account).id();
        MeterReading face = MeterReading.of(home.meter, home.readingOn(day));
        moves.moveOut(
                serviceOf(home),
                new MoveOut(
                        day, day.minusWeeks(1), List.of(face), town.names().mailingAddress("PO Box " + home.number)));
        runs.billAccount(leaving, day);
        if (settles && balances.of(leaving).signum() > 0) {
            payments.take(
                    NewPayment.of(home.account + "-final", leaving, day, balances.of(leaving), PaymentMethod.CARD));
        }

        var contact = new Contact(town.names().mailingAddress(home.address), null, null, false);
        var customer =
                new NewAccount(null, town.names().person(home.number + 400), null, home.group.accountClass(), contact);
        home.account = moves.moveIn(customer, null, home.moveIn(day, face)).number();
    }

    private void exchangeMeter(DemoService home, LocalDate day) {
        MeterReading removed = MeterReading.of(home.meter, home.readingOn(day));
        home.fitNewMeter();
        meters.exchange(
                serviceOf(home),
                new MeterExchange(day, removed, new NewMeter(MeterReading.of(home.meter, BigDecimal.ZERO), null, 5)));
    }

    private void rebill(DemoService home, LocalDate day) {
        long accountId = accounts.get(home.account).id();
        cancellations.cancel(
                bills.ofAccount(accountId, Paging.first(1)).items().get(0).id(), day, "The meter was misread");
        reads.correct(NewRead.of(
                home.meter, home.readOn(), home.readingOn(home.readOn()).subtract(BigDecimal.valueOf(9))));
        runs.billAccount(accountId, day);
    }

    private void goPaperless(DemoService home) {
        String address = town.names().mailingAddress(home.address);
        accounts.changeContact(
                home.account, new Contact(address, null, "customer" + home.account + "@example.org", true));
    }

    private long serviceOf(DemoService home) {
        return services.ofAccount(accounts.get(home.account).id()).get(0).id();
    }
}

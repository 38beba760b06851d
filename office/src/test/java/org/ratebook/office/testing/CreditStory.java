package org.ratebook.office.testing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.BillViews;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * One account's life under any of the five books, with invented values that make sums easy: a Needles bill is $10 and
 * 10 cents a kWh, and a Vernon bill is $1 a Ccf. Meters are read, and bills presented, on the first of the month.
 */
public abstract class CreditStory extends OfficeTest {
    protected static final String NEEDLES = "needles-electric";
    protected static final String VERNON = "vernon-gas";
    protected static final String ISLAND = "island-energy-gas";
    protected static final String VICTORVILLE = "victorville-electric";
    protected static final String VICTORVILLE_GAS = "victorville-gas";

    private static final Map<String, String> SCHEDULES = Map.of(
            NEEDLES, "rate-one", VERNON, "g-2", ISLAND, "gs-2", VICTORVILLE, "smaller", VICTORVILLE_GAS, "commercial");
    private static final String VALUES = """
            book,name,from,value
            needles-electric,rate-one.customer-charge,2023-01-01,10
            needles-electric,rate-one.energy-price,2023-01-01,0.10
            needles-electric,rate-one.minimum-bill,2023-01-01,0
            vernon-gas,customer-charge,2023-01-01,0
            vernon-gas,block-therms,2023-01-01,100
            vernon-gas,block-1-price,2023-01-01,1
            vernon-gas,block-2-price,2023-01-01,1
            vernon-gas,heating-value,2023-01-01,1000
            vernon-gas,reconnection-fee,2023-01-01,40
            victorville-gas,energy-factor,2023-01-01,1.000
            victorville-gas,commodity,2024-01-01,0.50
            victorville-gas,commodity,2024-02-01,0.50
            island-energy-gas,heating-value,2023-01-01,1000
            island-energy-gas,pass-through,2024-01-01,0.7742
            island-energy-gas,pass-through,2024-02-01,0.7742
            island-energy-gas,pass-through,2024-03-01,0.7742
            """;

    @Autowired
    protected Town town;

    @Autowired
    protected Ledger ledger;

    @Autowired
    protected Balances balances;

    @Autowired
    protected Payments payments;

    protected Account account;
    protected ServiceDetails service;
    private long reading;

    @BeforeEach
    protected final void supplyValues() {
        importText("values", VALUES);
    }

    protected static LocalDate day(String date) {
        return LocalDate.parse(date);
    }

    /** A home, or under a Victorville book a shop, served since the start of 2024. */
    protected void serve(String book) {
        serve(book, book.startsWith("victorville") ? AccountClass.COMMERCIAL : AccountClass.RESIDENTIAL, "2024-01-01");
    }

    protected void serve(String book, AccountClass accountClass, String since) {
        today(since);
        Town.NewService wanted = town.service("1001")
                .meter("M1")
                .email("customer@example.org")
                .accountClass(accountClass)
                .book(book, SCHEDULES.get(book))
                .start(since);
        if (book.equals(VERNON)) {
            wanted.input("customer-owned-gas", "true");
        } else if (book.equals(VICTORVILLE_GAS)) {
            wanted.input("meter-factor", "100");
        }
        service = wanted.imported();
        account = office().get(Accounts.class).get("1001");
    }

    protected Bill bill(String on, long used) {
        today(on);
        reading += used;
        town.read("M1", on, reading);
        return office().get(BillRuns.class).billAccount(account.id(), day(on)).get(0);
    }

    protected Bill moveOut(String on, long used) {
        today(on);
        var face = MeterReading.of("M1", BigDecimal.valueOf(reading + used));
        office().get(Moves.class)
                .moveOut(service.id(), new MoveOut(day(on), day(on).minusDays(20), List.of(face), null));
        return office().get(BillRuns.class).billAccount(account.id(), day(on)).get(0);
    }

    protected Payment pay(String on, String amount) {
        return payments.take(
                NewPayment.of(on + " " + amount, account.id(), day(on), Money.of(amount), PaymentMethod.CHECK));
    }

    /** Closes each day in turn, with its late charges and notices. */
    protected void closeThrough(String date) {
        office().get(CloseOfDay.class).through(today(date), Progress.NONE);
    }

    /** Only the steps that come before late charges, and only on this day, to cross years quickly. */
    protected void stepsOn(String date) {
        LocalDate day = today(date);
        office().all(CloseOfDayStep.class).forEach(step -> step.run(day, office().get(FaultIsolation.class)));
    }

    protected String balance() {
        return balances.of(account.id()).toString();
    }

    protected String printed(Bill bill) {
        return Reply.pdfText(office().get(BillPdfs.class).pdf(bill.id()));
    }

    protected String asked(Bill bill) {
        return office().get(BillViews.class).of(bill.id()).amountAsked().toString();
    }

    /** The entries of some kinds that stand, each as its date and amount. */
    protected List<String> posted(String... kinds) {
        return jdbc.sql("""
                        select date || ' ' || amount from ledger_entry e
                        where kind = any(?) and not exists (select from ledger_entry where reverses = e.id) order by date, id""").param(kinds).query(String.class).list();
    }

    protected List<String> notices() {
        return jdbc.sql("select day || ' ' || kind from notice where withdrawn_for is null order by day, id")
                .query(String.class)
                .list();
    }
}

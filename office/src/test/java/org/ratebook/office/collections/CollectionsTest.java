package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * Accounts that are read on the first of each month of 2024, under invented values that make sums easy. Days are
 * written "MM-dd". February 1 is a Thursday.
 */
public abstract class CollectionsTest extends OfficeTest {

    public static final String VALUES = """
            book,name,from,value
            needles-electric,rate-one.customer-charge,2023-01-01,10
            needles-electric,rate-one.energy-price,2023-01-01,0.10
            needles-electric,rate-one.minimum-bill,2023-01-01,0
            needles-electric,establishment-fee,2024-02-01,30
            victorville-gas,energy-factor,2023-01-01,1.000
            victorville-gas,commodity,2024-01-01,0.50
            island-energy-gas,heating-value,2023-01-01,1000
            island-energy-gas,pass-through,2024-01-01,0.50
            vernon-gas,customer-charge,2023-01-01,20
            vernon-gas,block-therms,2023-01-01,250
            vernon-gas,block-1-price,2023-01-01,0.50
            vernon-gas,block-2-price,2023-01-01,0.40
            vernon-gas,commodity,2024-01-01,0.30
            vernon-gas,commodity,2024-02-01,0.30
            vernon-gas,pga,2023-01-01,0
            vernon-gas,admin-fee,2023-01-01,0
            vernon-gas,heating-value,2023-01-01,1000
            vernon-gas,reconnection-fee,2023-01-01,40
            """;

    @Autowired
    public Town town;

    @Autowired
    public Accounts accounts;

    @Autowired
    Services services;

    @Autowired
    Balances balances;

    @Autowired
    public Payments payments;

    @Autowired
    BillRuns runs;

    @Autowired
    CloseOfDay closeOfDay;

    @Autowired
    Notices notices;

    @Autowired
    public Protections protections;

    @Autowired
    public ShutOffs shutOffs;

    @Autowired
    Restorations restorations;

    @Autowired
    public FieldOrders orders;

    @BeforeEach
    final void supplyValues() {
        today("2024-01-01");
        importText("values", VALUES);
    }

    public static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2024-" + monthAndDay);
    }

    /** January is $20 + 100 therms at 80 cents: $100.00, due February 21. */
    void vernonShop(String account) {
        town.service(account)
                .accountClass(AccountClass.COMMERCIAL)
                .book("vernon-gas", "g-2")
                .imported();
        read(account, "02-01", 100);
    }

    /** January is $10 + 900 kWh at 10 cents: $100.00, due February 20. */
    void needlesHome(String account) {
        town.service(account).imported();
        read(account, "02-01", 900);
    }

    /** January is 31 days at 15 cents + 100 therms at $1.2258 and 50 cents: $177.23, due February 21. */
    public void islandHome(String account) {
        town.service(account)
                .book("island-energy-gas", "gs-2")
                .email("pat@example.org")
                .imported();
        read(account, "02-01", 100);
    }

    /** Each month is the $61.76 meter charge + 2.85%: $63.52. January's is due February 20. */
    void victorvilleShop(String account) {
        town.service(account)
                .accountClass(AccountClass.COMMERCIAL)
                .book("victorville-electric", "smaller")
                .imported();
        read(account, "02-01", 0);
    }

    void read(String account, String on, long reading) {
        town.read("M" + account, "2024-" + on, reading);
    }

    public void bill(String on) {
        assertThat(runs.issue(BillRunRequest.all(day(on)), Progress.NONE).bills())
                .isPositive();
    }

    /** Closes the days through this one as if none had been missed, and leaves the clock on it. */
    public CloseOfDay.Closing liveThrough(String last) {
        today("2024-01-01");
        CloseOfDay.Closing closing = closeOfDay.through(day(last), Progress.NONE);
        clock.set(day(last));
        return closing;
    }

    public Payment pay(String account, String on, String amount) {
        return pay(account, on, amount, PaymentMethod.CHECK);
    }

    Payment pay(String account, String on, String amount, PaymentMethod method) {
        return payments.take(
                NewPayment.of(account + on + amount + method, id(account), day(on), Money.of(amount), method));
    }

    public long id(String account) {
        return accounts.get(account).id();
    }

    public long service(String account) {
        return services.ofAccount(id(account)).get(0).id();
    }

    public String balance(String account) {
        return balances.of(id(account)).toString();
    }

    /** The export's rows for an account, as "day kind not-before". */
    public List<String> notices(String account) {
        return exportText("notices")
                .lines()
                .filter(line -> line.startsWith(account + ","))
                .map(line -> line.substring(account.length() + 1)
                        .replace("2024-", "")
                        .replace(',', ' ')
                        .strip())
                .toList();
    }

    /** Those that stand, as "day amount". */
    List<String> lateCharges(String account) {
        return jdbc.sql("""
                select to_char(date, 'MM-DD') || ' ' || amount from ledger_entry e
                where account_id = ? and kind = 'late-charge' and not exists (select from ledger_entry r where r.reverses = e.id)
                order by date, id""").param(id(account)).query(String.class).list();
    }

    public void give(String account, String on, String kind, Delivery by) {
        notices.give(id(account), new Notices.NewNotice(kind, by, null), day(on));
    }

    public ShutOffVerdict ask(String account, String on) {
        return shutOffs.check(service(account), "non-payment", day(on));
    }

    /** Returns the shut-off's id. */
    public long shutOff(String account, String on) {
        clock.set(day(on));
        orders.complete(
                shutOffs.order(service(account), "non-payment", day(on), day(on))
                        .id(),
                CrewReport.on(day(on)));
        return shutOffs.current(service(account)).orElseThrow().id();
    }

    Restorations.Quote quote(long shutOff, String on) {
        return restorations.quote(shutOff, Map.of(), day(on));
    }

    public void restore(long shutOff, String on) {
        orders.complete(restorations.order(shutOff, Map.of(), day(on)).id(), CrewReport.on(day(on)));
        assertThat(office().get(ShutOffStore.class).get(shutOff).restoredOn()).isEqualTo(day(on));
        assertAuditClean();
    }
}

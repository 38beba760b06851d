package org.ratebook.office.testing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.Reads;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * Services read on the first of each month, under invented values that make sums easy. Needles: $10 a bill and 10 cents
 * a kWh. Vernon: $10 and $1 a therm. Island: $2 a therm with its delivery price. Victorville's gas costs 50 cents.
 */
public abstract class BilledTownTest extends OfficeTest {
    @Autowired
    protected Town town;

    @Autowired
    protected Accounts accounts;

    @Autowired
    protected Balances balances;

    @Autowired
    protected BillRuns runs;

    @Autowired
    protected Bills bills;

    @Autowired
    protected Services services;

    @Autowired
    private Reads reads;

    private final Map<String, Long> readings = new HashMap<>();

    /** The values, as a file to import. */
    public static String values() {
        StringBuilder file = new StringBuilder("book,name,from,value\n");
        BiConsumer<String, String> fixed = (book, values) -> Stream.of(values.split(" "))
                .forEach(value -> file.append(book + "," + value.replace("=", ",2020-01-01,") + "\n"));
        fixed.accept(
                "needles-electric", "rate-one.customer-charge=10 rate-one.energy-price=0.10 rate-one.minimum-bill=0");
        fixed.accept(
                "needles-electric", "rate-two.customer-charge=10 rate-two.energy-price=0.10 rate-two.minimum-bill=0");
        fixed.accept(
                "vernon-gas",
                "customer-charge=10 block-therms=1000 block-1-price=0.5 block-2-price=0.5 pga=0 admin-fee=0");
        fixed.accept("vernon-gas", "heating-value=1000 meter-test-fee=40");
        fixed.accept("island-energy-gas", "heating-value=1000 cpi=300 cpi-january-1997=150");
        fixed.accept("victorville-gas", "energy-factor=1");
        day("2023-01-01")
                .datesUntil(day("2025-07-01"), Period.ofMonths(1))
                .forEach(month -> file.append(
                        "vernon-gas,commodity,%1$s,0.5\nvictorville-gas,commodity,%1$s,0.5\nisland-energy-gas,pass-through,%1$s,0.7742\n"
                                .formatted(month)));
        return file.toString();
    }

    @BeforeEach
    protected void supplyValues() {
        importText("values", values());
    }

    protected static LocalDate day(String date) {
        return LocalDate.parse(date);
    }

    protected Town.NewService home(String account, String book, String schedule) {
        return town.service(account).book(book, schedule);
    }

    protected Town.NewService business(String account, String book, String schedule) {
        Town.NewService service = home(account, book, schedule).accountClass(AccountClass.COMMERCIAL);
        return switch (schedule) {
            case "commercial" -> service.input("meter-factor", "100");
            case "rate-two" -> service.input("connected-load-hp", "20");
            default -> service;
        };
    }

    /** Reads the same use in each month that is not yet billed, bills them all on the last day, and gives the last bill. */
    protected Bill bill(ServiceDetails service, long monthlyUse, String through) {
        ServiceDetails details = services.get(service.id());
        String meter = details.presentMeters().get(0).meter();
        LocalDate last = today(through);
        details.service()
                .cycleDayAfter(details.service().billedThrough())
                .datesUntil(last.plusDays(1), Period.ofMonths(1))
                .forEach(read -> reads.correct(
                        NewRead.of(meter, read, BigDecimal.valueOf(readings.merge(meter, monthlyUse, Long::sum)))));
        List<Bill> issued = runs.billAccount(details.service().accountId(), last);
        return issued.get(issued.size() - 1);
    }

    protected String balance(ServiceDetails service) {
        return balances.of(service.service().accountId()).toString();
    }

    protected AccountPosition position(ServiceDetails service, String on) {
        return office().get(AccountHistories.class).position(service.service().accountId(), day(on));
    }
}

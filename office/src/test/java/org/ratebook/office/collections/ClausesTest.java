package org.ratebook.office.collections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

/** A town with customers of all five books, so that one run of days tries a clause under each. */
abstract class ClausesTest extends CollectionsTest {

    /** A book, with a month's use and what January's comes to (see {@link CollectionsTest}). */
    enum Tariff {
        ELECTRIC("victorville-electric", "smaller", 0, "63.52"),
        GAS("victorville-gas", "commercial", 0, "11.00"),
        VERNON("vernon-gas", "g-2", 100, "100.00"),
        ISLAND("island-energy-gas", "gs-2", 100, "177.23"),
        NEEDLES("needles-electric", "rate-one", 900, "100.00");

        final String book;
        final String schedule;
        final long use;
        final String january;

        Tariff(String book, String schedule, long use, String january) {
            this.book = book;
            this.schedule = schedule;
            this.use = use;
            this.january = january;
        }
    }

    @Autowired
    PaymentPlans plans;

    private final Map<String, Tariff> customers = new HashMap<>();

    @BeforeEach
    final void supplyLaterValues() {
        importText("values", """
                book,name,from,value
                victorville-gas,commodity,2024-02-01,0.50
                island-energy-gas,pass-through,2024-02-01,0.50
                island-energy-gas,pass-through,2024-03-01,0.50
                """);
    }

    @AfterEach
    final void theAuditIsClean() {
        assertAuditClean();
    }

    /** Opens an account whose meter has not been read, and returns its number. */
    String unread(Tariff tariff, AccountClass accountClass) {
        String account = String.valueOf(customers.size() + 1);
        customers.put(account, tariff);
        Town.NewService service =
                town.service(account).accountClass(accountClass).book(tariff.book, tariff.schedule);
        (tariff == Tariff.GAS ? service.input("meter-factor", "100") : service).imported();
        return account;
    }

    /** Opens an account whose January is ready to bill. */
    String customer(Tariff tariff, AccountClass accountClass, Circumstance... circumstances) {
        String account = unread(tariff, accountClass);
        read(account, "02-01", tariff.use);
        for (Circumstance each : circumstances) {
            protections.add(id(account), Protections.NewProtection.of(each), day("01-01"));
        }
        return account;
    }

    /** State law adds least to a business's terms, so they show the book's own. */
    String shop(Tariff tariff, Circumstance... circumstances) {
        return customer(tariff, AccountClass.COMMERCIAL, circumstances);
    }

    Map<Tariff, String> shops(Tariff... tariffs) {
        Map<Tariff, String> shops = new EnumMap<>(Tariff.class);
        Stream.of(tariffs).forEach(tariff -> shops.put(tariff, shop(tariff)));
        return shops;
    }

    /** Bills everyone for a February with January's use. */
    void billFebruary() {
        liveThrough("02-29");
        customers.forEach((account, tariff) -> read(account, "03-01", 2 * tariff.use));
        bill("03-01");
    }

    /** Gives unpaid shops the last notices that need staff. From Monday, March 25, each may be shut off. */
    void letNoticesRunOut(Map<Tariff, String> shops) {
        liveThrough("03-11");
        shops.forEach((tariff, account) -> {
            if (tariff == Tariff.VERNON || tariff == Tariff.ISLAND) {
                give(account, "03-11", "final", tariff == Tariff.VERNON ? Delivery.DELIVERY : Delivery.CALL);
            }
        });
    }

    void moveOut(String account, String on, long reading) {
        var face = MeterReading.of("M" + account, BigDecimal.valueOf(reading));
        office().get(Moves.class).moveOut(service(account), new MoveOut(day(on), null, List.of(face), null));
    }

    void signPlan(String account, String on, String firstDue) {
        plans.sign(id(account), new NewPlan("plan " + account, 6, day(firstDue), true, "Pat"), day(on));
    }

    long find(String account, String ground, String on) {
        return office().get(Violations.class)
                .record(new Violations.NewFinding(service(account), ground, "Seen by a crew"), day(on))
                .id();
    }

    /** Returns the shut-off's id. */
    long shutOff(String account, String ground, String on) {
        clock.set(day(on));
        orders.complete(
                shutOffs.order(service(account), ground, day(on), day(on)).id(), CrewReport.on(day(on)));
        return shutOffs.current(service(account)).orElseThrow().id();
    }

    /** The first lawful day as seen from a day, or else the clauses that stand in the way. */
    String lawfulFrom(String account, String on) {
        return lawfulFrom(account, "non-payment", on);
    }

    String lawfulFrom(String account, String ground, String on) {
        ShutOffVerdict verdict = shutOffs.check(service(account), ground, day(on));
        LocalDate first = verdict.firstLawfulDay();
        return first == null
                ? verdict.objections().stream().map(Objection::clause).toList().toString()
                : first.toString().substring(5);
    }

    /** The newest notice of a kind. */
    IssuedNotice notice(String account, String kind) {
        return notices.of(id(account), Paging.first(50)).items().stream()
                .filter(notice -> notice.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    String printed(String account, String kind) {
        return page("/notices/" + notice(account, kind).id() + "/pdf");
    }

    String page(String path) {
        return as(Role.CLERK).get(path).text().replaceAll("\\s+", " ");
    }
}

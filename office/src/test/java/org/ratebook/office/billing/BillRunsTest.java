package org.ratebook.office.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.billing.sql.BillRunStore;
import org.ratebook.office.billing.sql.BillingBacklogQueries;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Outages;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.tariffs.Editions;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

class BillRunsTest extends BillingTest {
    @Autowired
    BillingBacklog backlog;

    @Autowired
    ScriptedBillListener meddler;

    @Autowired
    Ledger ledger;

    @AfterEach
    void stopMeddling() {
        meddler.rest();
    }

    @Test
    void aRunBillsEachEndedPeriodByItsOwnBookAndARepeatBillsNothing() {
        town.account("0042");
        shop("2").imported();
        town.service("3").book("island-energy-gas", "gs-2").imported();
        town.read("M0042", "2024-02-01", 500);
        town.read("M2", "2024-02-01", 1000);
        town.read("M3", "2024-02-01", 100);

        assertThat(run("2024-01-31").bills()).isZero();
        assertThat(run("2024-02-02").describe("Issued")).isEqualTo("Issued 3 bills for $420.33.");
        assertThat(run("2024-02-02").bills()).isZero();
        assertThat(run("2024-02-03").bills()).isZero();

        assertThat(exportText("bills")).startsWith("bill,account,meter,from,to,presented,due,total");
        assertThat(exported())
                .containsExactly(
                        "0042,M0042,2024-01-01,2024-02-01,2024-02-02,2024-02-21,60.00",
                        // 17.30 + 160.43, then 2.85% is 5.07, and the state's 0.30.
                        "2,M2,2024-01-01,2024-02-01,2024-02-02,2024-02-21,183.10",
                        // 31 days at 0.15, and 100 therms at 1.2258 and at 0.50; due in 20 days.
                        "3,M3,2024-01-01,2024-02-01,2024-02-02,2024-02-22,177.23");
        assertThat(exportText("ledger")).contains("0.30");
        assertThat(balance("2")).isEqualTo("183.10");
        assertAuditClean();
    }

    @Test
    void severalUnbilledPeriodsMakeSeveralBillsInOrder() {
        town.account("1");
        town.read("M1", "2024-02-01", 100);
        town.read("M1", "2024-03-01", 300);
        town.read("M1", "2024-04-01", 600);

        assertThat(run("2024-03-20").bills()).isEqualTo(2);

        assertThat(exported())
                .containsExactly(
                        "1,M1,2024-01-01,2024-02-01,2024-03-20,2024-04-08,20.00",
                        "1,M1,2024-02-01,2024-03-01,2024-03-20,2024-04-08,30.00");
        assertThat(as(Role.CLERK).get("/bills/" + lastBill("1").id()).text())
                .contains("Previous balance $20.00", "Total balance $50.00");
    }

    @Test
    void anAccountsServicesShareOneBillWithAPartEach() {
        shop("1").imported();
        shop("1")
                .book("victorville-gas", "commercial")
                .meter("G1")
                .input("meter-factor", "100")
                .imported();
        town.read("M1", "2024-02-01", 1000);
        town.read("G1", "2024-02-01", 50);

        assertThat(run("2024-02-01").bills()).isEqualTo(1);

        // Gas: 11.00, and 50 therms at 0.98749, 0.09401, 0.07128 and 0.50.
        assertThat(bills.parts(lastBill("1").id()))
                .extracting(part -> part.total().toString())
                .containsExactly("183.10", "93.63");
        assertThat(balance("1")).isEqualTo("276.73");
        assertThat(as(Role.CLERK).get("/bills/" + lastBill("1").id()).text())
                .contains("That is 50 therms at meter factor 100, pressure factor 1, energy factor 1 (Rule 2.D.1).");
    }

    @Test
    void anOpeningBillIsProratedAndCarriesTheEstablishmentFee() {
        shop("1")
                .book("victorville-gas", "commercial")
                .input("meter-factor", "100")
                .start("2024-01-17")
                .movedIn();
        town.read("M1", "2024-02-01", 50);

        run("2024-02-01");

        // Rule 9.A.4: 15 of the cycle's 31 days of $11.00 is 5.32. Rule 20: $39.
        assertThat(lastBill("1").total()).isEqualTo(Money.of("87.95"));
        assertThat(as(Role.CLERK).get("/bills/" + lastBill("1").id() + "/pdf").text())
                .contains("Opening bill", "Service charge", "$39.00", "$126.95");
    }

    @Test
    void aClosingBillTakesThePreviousMonthsPassThrough() {
        long service = town.service("1")
                .book("island-energy-gas", "gs-2")
                .start("2024-02-01")
                .imported()
                .id();
        office().get(Moves.class)
                .moveOut(
                        service,
                        new MoveOut(
                                LocalDate.parse("2024-02-11"),
                                null,
                                List.of(MeterReading.of("M1", BigDecimal.TEN)),
                                "PO Box 9"));

        run("2024-02-12");

        // 10 days at 0.15, and 10 therms at 1.2258 and at January's 0.50; February has no value.
        assertThat(lastBill("1").total()).isEqualTo(Money.of("18.76"));
        assertThat(lastBill("1").mailingAddress()).isEqualTo("PO Box 9");
        assertThat(run("2024-06-01").setAside()).isZero();
        assertThat(office().get(BillingBacklogQueries.class)
                        .notBilled(LocalDate.parse("2024-06-01"), Paging.first(5))
                        .items())
                .isEmpty();
    }

    @Test
    void aPreviewShowsTotalsAndHoldsAndIssuesNothing() {
        town.account("1");
        town.account("2");
        town.service("3").cycle(2).imported();
        town.read("M1", "2024-02-01", 500);
        town.read("M3", "2024-02-01", 500);

        BillRunResult preview = runs.preview(new BillRunRequest(LocalDate.parse("2024-02-05"), 1), Progress.NONE);

        assertThat(preview.describe("Would issue")).isEqualTo("Would issue 1 bill for $60.00. 1 service is set aside.");
        assertThat(office().get(BillRunStore.class).lastPreview(preview.runId()))
                .contains(preview);
        assertThat(backlog.setAside(preview.runId(), true, Paging.first(5)).items())
                .extracting(UnbilledService::reason)
                .containsExactly("Meter M2 has no read for 2024-02-01.");
        assertThat(exported()).isEmpty();
        assertThat(balance("1")).isEqualTo("0.00");
    }

    @Test
    void aMissingValueIsWarnedOfAndSetsAsideOnlyThePeriodsThatNeedIt() {
        town.account("1");
        town.service("2").book("island-energy-gas", "gs-2").imported();
        town.read("M1", "2024-03-01", 500);
        town.read("M2", "2024-02-01", 100);
        town.read("M2", "2024-03-01", 200);
        LocalDate on = LocalDate.parse("2024-03-01");

        assertThat(backlog.missingValues(BillRunRequest.all(on)))
                .extracting(BillingBacklog.MissingValue::name, BillingBacklog.MissingValue::from)
                .containsExactly(tuple("pass-through", LocalDate.parse("2024-02-01")));
        assertThat(run("2024-03-01"))
                .extracting(BillRunResult::bills, BillRunResult::setAside)
                .containsExactly(2L, 1L);
        assertThat(office().get(BillingBacklogQueries.class)
                        .notBilled(on, Paging.first(5))
                        .items())
                .singleElement()
                .satisfies(held -> {
                    assertThat(held.since()).isEqualTo("2024-02-01");
                    assertThat(held.reason()).contains("pass-through");
                });
        assertThat(as(Role.AUDITOR).get("/not-billed.csv?on=2024-03-01").text())
                .contains("2,Customer 2,", "pass-through");

        importText("values", "book,name,from,value\nisland-energy-gas,pass-through,2024-02-01,0.60\n");

        // 29 days at 0.15, and 100 therms at 1.2258 and at 0.60.
        BillRunResult resumed = run("2024-03-01");
        assertThat(resumed.total()).isEqualTo(Money.of("186.93"));
        assertThat(office().get(BillRunStore.class).get(resumed.runId()).bills())
                .isEqualTo(3);
        assertThat(office().get(BillingBacklogQueries.class)
                        .notBilled(on, Paging.first(5))
                        .items())
                .isEmpty();
        assertAuditClean();
    }

    @Test
    void anAccountThatCannotBePostedIsSetAsideAndItsNeighboursAreBilled() {
        Stream.of("1", "2", "3").forEach(town::account);
        town.read("M1", "2024-02-01", 500);
        town.read("M2", "2024-02-01", 99_999_999_999L);
        town.read("M3", "2024-02-01", 500);

        BillRunResult result = run("2024-02-01");

        assertThat(result.describe("Issued")).isEqualTo("Issued 2 bills for $120.00. 1 service is set aside.");
        assertThat(backlog.setAside(result.runId(), false, Paging.first(5)).items())
                .singleElement()
                .satisfies(held -> assertThat(held.account() + " " + held.reason())
                        .contains("2 10000000009.90", "more than the ledger takes"));
        assertAuditClean();
    }

    @Test
    void runsAtOnceBillEachPeriodOnce() {
        for (int account = 1; account <= 6; account++) {
            jdbc.sql("select setval('account_id_seq', nextval('account_id_seq') + ?)")
                    .param(BillingBacklogQueries.ACCOUNTS_PER_CHUNK)
                    .query(Long.class)
                    .single();
            town.account("A" + account);
            town.read("MA" + account, "2024-02-01", 500);
            town.read("MA" + account, "2024-03-01", 1000);
        }
        AtomicInteger started = new AtomicInteger();

        List<Long> issued = atOnce(3, () -> {
            long mine = run(started.incrementAndGet() == 3 ? "2024-03-02" : "2024-03-01")
                    .bills();
            assertThat(exported()).as("when any run returns, all is billed").hasSize(12);
            return mine;
        });

        assertThat(issued.stream().mapToLong(Long::longValue).sum()).isEqualTo(12);
        assertThat(balance("A6")).isEqualTo("120.00");
        assertAuditClean();
    }

    @Test
    void aRunThatLosesItsDatabaseIsResumedWhereItStopped() {
        town.account("1");
        jdbc.sql("select setval('account_id_seq', nextval('account_id_seq') + ?)")
                .param(BillingBacklogQueries.ACCOUNTS_PER_CHUNK)
                .query(Long.class)
                .single();
        town.account("2");
        town.read("M1", "2024-02-01", 500);
        town.read("M2", "2024-02-01", 500);
        // Or the second chunk might be storing the book's text, and hold up the first while it waits for it.
        office().get(Editions.class).store(office().get(TariffLibrary.class).edition("needles-electric"));
        var firstIsUnderWay = new CompletableFuture<Boolean>();
        meddler.onIssuing = drafts -> {
            if (drafts.get(0).account().number().equals("2") && firstIsUnderWay.join()) {
                jdbc.sql("select pg_terminate_backend(pg_backend_pid())")
                        .query()
                        .singleValue();
            }
            firstIsUnderWay.complete(true);
            return List.of();
        };

        assertThatThrownBy(() -> run("2024-02-01")).matches(Outages::caused);
        BillRun interrupted =
                office().get(BillRunStore.class).list(Paging.first(1)).items().get(0);
        assertThat(interrupted).extracting(BillRun::stage, BillRun::bills).containsExactly(BillRun.Stage.ISSUING, 1L);
        meddler.rest();

        assertThat(as(Role.CLERK)
                        .post("/bill-runs/" + interrupted.id() + "/issue")
                        .text())
                .contains("Issued 2 bills for $120.00");
        assertThat(office().get(BillRunStore.class).get(interrupted.id()))
                .extracting(BillRun::stage, BillRun::bills)
                .containsExactly(BillRun.Stage.ISSUED, 2L);
        assertAuditClean();
    }

    @Test
    void aListenersChargeAndNoteAppearOnTheBill() {
        town.account("1");
        town.read("M1", "2024-02-01", 500);
        meddler.onIssuing = drafts -> {
            BillDraft bill = drafts.get(0);
            ledger.charge(
                    bill.account().id(),
                    bill.presented(),
                    EntryKind.FEE,
                    Money.of("7.00"),
                    "Invented fee",
                    null,
                    "invented");
            return List.of(new BillNote(bill.id(), "Level billing", "You pay the same each month.", Money.of("45.00")));
        };

        run("2024-02-01");

        assertThat(as(Role.CLERK).get("/bills/" + lastBill("1").id()).text())
                .contains("Amount due $45.00", "Invented fee", "Total balance $67.00", "You pay the same each month.");
    }
}

package org.ratebook.office.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.NewRead;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

class IssuedBillsTest extends BillingTest {
    @Autowired
    BillCancellations cancellations;

    @Autowired
    BillRecalculation recomputation;

    @Autowired
    TransactionTemplate transaction;

    @Test
    void anEstimateIsMarkedAndOneThatWasTooHighIsTakenBackAtItsOwnPrices() {
        shop("1").imported();
        town.estimatedRead("M1", "2024-02-01", 1000);
        run("2024-02-01");
        assertThat(as(Role.CLERK).get("/bills/" + lastBill("1").id() + "/pdf").text())
                .contains("Estimated bill", "its reading is an estimate");
        importText(
                "values",
                "book,name,from,value\nvictorville-electric,pcaf,2024-01-01,0.5\nvictorville-electric,pcaf,2024-02-01,0\n");

        town.read("M1", "2024-03-01", 600);
        run("2024-03-01");

        // 600 kWh over 60 days is 310 in January (69.03, billed as 183.10) and 290 in February (65.73).
        assertThat(lastBill("1").total()).isEqualTo(Money.of("-48.34"));
        assertThat(balance("1")).isEqualTo("134.76");
        assertThat(jdbc.sql("select sum(quantity + revised_by) from bill_part")
                        .query(BigDecimal.class)
                        .single())
                .isEqualByComparingTo("600");
        assertThat(bills.parts(lastBill("1").id()).get(0).lines())
                .filteredOn(BillLine::trueUp)
                .extracting(line -> line.charge() + " " + line.amount())
                .containsExactly(
                        "Winter energy -110.70", "Public purpose programs -3.16", "State energy surcharge -0.21");
        assertThat(as(Role.CLERK)
                        .get("/bills/" + lastBill("1").id() + "/explanation")
                        .text())
                .contains("Billed on the estimate: 1,000 kWh × $0.16043 = $160.43");
        assertAuditClean();
    }

    @Test
    void anEstimateThatWasTooLowIsMadeUpByTheNextRead() {
        town.account("1");
        town.estimatedRead("M1", "2024-02-01", 100);
        town.read("M1", "2024-03-01", 600);

        run("2024-03-01");

        assertThat(exported())
                .extracting(row -> row.substring(row.lastIndexOf(',') + 1))
                .containsExactly("20.00", "60.00");
    }

    @Test
    void aBillRecomputesAfterItsValuesAndItsServiceHaveChanged() {
        Bill bill = billedHome();
        importText("values", "book,name,from,value\nneedles-electric,rate-one.energy-price,2023-01-01,0.99\n");
        accounts.changeClass("1", AccountClass.COMMERCIAL);

        assertThat(recomputation.explain(bill)).singleElement().satisfies(explanation -> {
            assertThat(explanation.agrees()).isTrue();
            assertThat(explanation.lines().get(1).steps()).last().isEqualTo("500 kWh × $0.10 = $50.00");
        });
        assertAuditClean();
    }

    @Test
    void theDatabaseRefusesEveryChangeToAnIssuedBill() {
        billedHome();

        for (String change : List.of(
                "update bill set total = 1",
                "update bill_part set total = 1",
                "update bill_line set amount = 1",
                "delete from bill_line",
                "truncate bill_part",
                "update edition set dated_values = '{}'",
                "insert into bill_line select bill_id, service_id, 9 + position, true_up, charge, description, category, remit_to, quantity, unit, price, amount, clause from bill_line")) {
            assertThatThrownBy(() -> jdbc.sql(change).update()).as(change).hasMessageContaining("never changes");
        }
    }

    @Test
    void theAuditNamesABillThatWasAlteredBehindTheDatabasesBack() {
        Bill bill = billedHome();
        transaction.executeWithoutResult(status -> jdbc.sql("""
                set local session_replication_role = replica;
                update bill_line set amount = amount + 1 where charge = 'Energy';
                update bill set due = due + 1;
                update service set billed_through = billed_through + 1""").update());

        assertThat(office().all(AuditCheck.class).stream()
                        .flatMap(check -> check.faults().stream())
                        .collect(Collectors.joining("\n")))
                .contains(
                        "but its lines sum to 61.00",
                        "Bill " + bill.id() + " for 60.00 differs from entry",
                        "now come out differently, at 60.00",
                        "but its bills end on 2024-02-01");
    }

    @Test
    void cancellingABillTakesTheLaterOnesAndTheRebillUsesTheCorrectedRead() {
        Bill first = billedHome();
        town.read("M1", "2024-03-01", 900);
        run("2024-03-01");
        today("2024-03-05");
        String cancel = "/bills/" + first.id() + "/cancel";

        assertThat(as(Role.CLERK).post(cancel, "reason", "Misread").status()).isEqualTo(403);
        assertThat(as(Role.MANAGER).get(cancel).text()).contains("The later bills go too");
        assertThat(as(Role.MANAGER).post(cancel, "reason", "Misread").text()).contains("2 bills are cancelled");
        assertThat(balance("1")).isEqualTo("0.00");
        office().get(Reads.class).correct(NewRead.of("M1", LocalDate.parse("2024-02-01"), BigDecimal.valueOf(400)));
        assertThat(as(Role.CLERK).post("/accounts/1/bills").text()).contains("2 bills are issued");

        assertThat(cancellations.cancel(first.id(), clock.today(), "Again")).isEmpty();
        assertThat(exported())
                .containsExactly(
                        "1,M1,2024-01-01,2024-02-01,2024-03-05,2024-03-24,50.00",
                        "1,M1,2024-02-01,2024-03-01,2024-03-05,2024-03-24,60.00");
        assertThat(as(Role.CLERK).get("/bills/" + lastBill("1").id()).text())
                .contains("This bill replaces bill", "Total balance $110.00");
        assertThat(as(Role.CLERK).get("/bills/" + first.id() + "/pdf").text())
                .contains("Cancelled on Mar 5, 2024", "Do not pay it");
        assertAuditClean();
    }

    @Test
    void aCancelledIntervalBillStillRecomputesOnceItsDataIsReplaced() {
        long service = shop("1").noReading().imported().id();
        town.intervals("M1", "2024-01-01", "2024-02-01", "0.25");
        run("2024-02-01");
        // 744 kWh: 17.30 + 119.36, then 2.85% is 3.89, and the state's 0.22.
        assertThat(lastBill("1").total()).isEqualTo(Money.of("140.77"));
        office().get(Services.class).changeCycle(service, 15);
        assertAuditClean();

        cancellations.cancel(lastBill("1").id(), LocalDate.parse("2024-02-02"), "Wrong file");
        office().get(Intervals.class).discard(service, LocalDate.parse("2024-01-01"), LocalDate.parse("2024-02-01"));

        assertThat(recomputation.explain(lastBill("1"))).allMatch(BillExplanation::agrees);
        assertAuditClean();
    }

    @Test
    void paperBillsGoInThePrintFileAndThoseWithAnAddressInTheOutbox() {
        town.service("1").name("Paper <b>Only</b>").imported();
        town.service("2").name("José Muñoz").email("jose@example.org").imported();
        town.service("3").name("No Paper").paperless("none@example.org").imported();
        Stream.of("M1", "M2", "M3").forEach(meter -> town.read(meter, "2024-02-01", 500));

        long runId = run("2024-02-01").runId();

        assertThat(as(Role.CLERK).get("/bill-runs/" + runId + "/print/1").text())
                .contains("Paper <b>Only</b>", "José Muñoz", "Please pay by February 20, 2024", "Amount enclosed")
                .doesNotContain("No Paper");
        assertThat(jdbc.sql("select recipient from outbox order by id")
                        .query(String.class)
                        .list())
                .containsExactly("jose@example.org", "none@example.org");
        assertThat(Reply.pdfText(office().get(BillPdfs.class)
                        .render(Long.toString(lastBill("3").id()))))
                .contains("No Paper", "$60.00");
    }

    @Test
    void theApiPreviewsIssuesExplainsAndCancels() {
        town.account("1");
        town.read("M1", "2024-02-01", 500);
        Visitor clerk = as(Role.CLERK);
        String request = "{\"on\": \"2024-02-02\"}";

        assertThat(as(Role.CASHIER).postJson("/api/v1/bill-runs", request).status())
                .isEqualTo(403);
        assertThat(clerk.postJson("/api/v1/bill-runs", "{\"on\": \"2024-02-02\", \"cycle\": 40}")
                        .status())
                .isEqualTo(422);
        assertThat(clerk.postJson("/api/v1/bill-runs/preview", request)
                        .json()
                        .at("/total")
                        .asString())
                .isEqualTo("60.00");
        assertThat(clerk.postJson("/api/v1/bill-runs", request)
                        .json()
                        .at("/bills")
                        .asInt())
                .isEqualTo(1);
        String bill = "/api/v1/bills/"
                + clerk.get("/api/v1/accounts/1/bills").json().at("/items/0/id").asLong();

        assertThat(clerk.get(bill).json().at("/parts/0/lines/1/amount").asString())
                .isEqualTo("50.00");
        assertThat(clerk.get(bill + "/explanation").json().at("/0/agrees").asBoolean())
                .isTrue();
        assertThat(as(Role.MANAGER)
                        .postJson(bill + "/cancel", "{\"date\": \"2024-02-03\", \"reason\": \"Test\"}")
                        .json()
                        .at("/0/cancelledOn")
                        .asString())
                .isEqualTo("2024-02-03");
        assertThat(clerk.get("/api/v1/not-billed?on=2024-02-03")
                        .json()
                        .at("/items/0/account")
                        .asString())
                .isEqualTo("1");
    }

    private Bill billedHome() {
        town.account("1");
        town.read("M1", "2024-02-01", 500);
        run("2024-02-01");
        return lastBill("1");
    }
}

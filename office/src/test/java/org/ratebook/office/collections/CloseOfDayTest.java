package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.terms.CreditThreshold.Mark;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.deposits.CreditRecords;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.tasks.Progress;

class CloseOfDayTest extends CollectionsTest {
    @Test
    void beforeTheFirstBillThereIsNoDayToClose() {
        vernonShop("1");
        assertThat(liveThrough("06-30").days()).isZero();

        bill("02-01");
        assertThat(liveThrough("02-22").days()).isEqualTo(22);
        assertThat(exportText("notices").lines())
                .containsExactly("account,date,kind,not_before", "1,2024-02-22,shut-off,2024-03-04");
        assertThat(exportText("ledger")).contains("2024-02-22,1,late-charge,1200,5.00,0.00,Rule 9.C");
    }

    @Test
    void closingAgainOrTwiceAtOnceChangesNothing() {
        victorvilleShop("1");
        bill("02-01");
        atOnce(2, () -> closeOfDay.through(day("03-10"), Progress.NONE));
        String ledger = exportText("ledger");

        assertThat(liveThrough("03-10").done()).isEmpty();
        assertThat(liveThrough("02-21").done()).isEmpty();
        assertThat(exportText("ledger")).isEqualTo(ledger);
        assertThat(lateCharges("1")).containsExactly("02-21 0.51");
        assertThat(notices("1")).hasSize(2);
    }

    @Test
    void closingAnOldDayAgainDoesNotReviveADepositThatHasLapsed() {
        islandHome("1");
        bill("02-01");
        var deposits = jdbc.sql("select required_on || ' ' || state || ' ' || ended_on from deposit");

        closeOfDay.through(LocalDate.parse("2025-02-28"), Progress.NONE);

        assertThat(liveThrough("03-01").done()).isEmpty();
        assertThat(deposits.query(String.class).list())
                .as("Rule 6.B.2 looks back twelve months, and the bill was due on February 21")
                .containsExactly("2024-02-22 withdrawn 2025-02-21");
    }

    @Test
    void aPaymentEnteredLateButDatedOnTimeReversesTheChargeAndWithdrawsTheNotices() {
        victorvilleShop("1");
        victorvilleShop("2");
        victorvilleShop("3");
        bill("02-01");
        liveThrough("03-10");

        pay("1", "02-20", "63.52");
        pay("2", "02-20", "13.52");
        pay("3", "02-22", "63.52");
        assertThat(balance("1")).isEqualTo("0.00");
        liveThrough("03-10");

        assertThat(notices("1")).isEmpty();
        assertThat(lateCharges("2")).as("0.8% of the 50.00 left").containsExactly("02-21 0.40");
        assertThat(notices("2")).hasSize(2);
        assertThat(lateCharges("3")).containsExactly("02-21 0.51");
        assertThat(notices("3")).containsExactly("02-21 shut-off 03-08");
        assertAuditClean();
    }

    @Test
    void billsEnteredForClosedDaysComeOutAsIfTheyHadBeenOnTime() {
        victorvilleShop("1");
        bill("02-01");
        read("1", "03-01", 0);
        bill("03-01");
        liveThrough("04-30");

        victorvilleShop("2");
        bill("02-01");
        read("2", "03-01", 0);
        bill("03-01");
        liveThrough("02-21");
        assertThat(notices("2")).hasSize(1);
        liveThrough("04-30");

        assertThat(lateCharges("2"))
                .as("then 0.8% of two bills and the first charge")
                .containsExactly("02-21 0.51", "03-21 1.02")
                .isEqualTo(lateCharges("1"));
        assertThat(notices("2")).hasSize(2).isEqualTo(notices("1"));
    }

    @Test
    void payingOnlyTheOlderOfTwoBillsSkipsNoNoticeForTheOther() {
        victorvilleShop("1");
        bill("02-01");
        read("1", "03-01", 0);
        bill("03-01");
        pay("1", "03-22", "63.52");
        liveThrough("04-05");

        assertThat(notices("1")).endsWith("03-22 shut-off 04-08", "04-05 final 04-08");
        assertThat(ask("1", "03-21").allowed()).isTrue();
        assertThat(ask("1", "04-05").allowed()).isFalse();
        assertThat(ask("1", "04-08").allowed()).isTrue();
    }

    @Test
    void interestOnABillIsWorkedOutAgainForAPaymentEnteredAfterIt() {
        needlesHome("1");
        bill("02-01");
        read("1", "03-01", 1800);
        bill("03-01");

        pay("1", "02-25", "100.00");
        assertThat(lateCharges("1")).as("100.00 for 5 days at 18% a year").containsExactly("03-01 0.25");
        liveThrough("03-05");
        assertThat(balance("1")).isEqualTo("100.25");
    }

    @Test
    void aFindingOfADayStillOpenGetsItsNoticeThoughEarlierDaysAreClosedFirst() {
        victorvilleShop("1");
        bill("02-01");
        office().get(Violations.class)
                .record(new Violations.NewFinding(service("1"), "access", "Locked gate"), day("03-12"));
        liveThrough("03-31");

        assertThat(notices("1")).endsWith("03-12 violation 03-18");
    }

    @Test
    void anAccountThatLacksAValueIsSetAsideUntilItIsSupplied() {
        town.service("1")
                .accountClass(AccountClass.STATE)
                .book("island-energy-gas", "gs-2")
                .imported();
        read("1", "02-01", 100);
        vernonShop("2");
        bill("02-01");

        assertThat(liveThrough("04-30").setAside()).isOne();
        assertThat(lateCharges("2")).hasSize(1);
        assertThat(as(Role.CLERK).get("/close-of-day").text()).contains("pmia-percent");

        importText("values", "book,name,from,value\nisland-energy-gas,pmia-percent,2024-01-01,5\n");
        assertThat(liveThrough("04-30").setAside()).isZero();
        assertThat(lateCharges("1"))
                .as("a twelfth of 6% of 177.23, a month after the 50 days")
                .containsExactly("04-23 0.89");
    }

    @Test
    void aNoticeOfADayThatWasClosedLateRunsFromWhenItWasSent() {
        victorvilleShop("1");
        bill("02-01");
        today("2024-03-12");
        assertThat(as(Role.CLERK).post("/close-of-day", "date", "2024-03-13").status())
                .isEqualTo(422);
        as(Role.CLERK).post("/close-of-day", "date", "2024-03-12");

        assertThat(notices("1")).as("15 days from March 12").containsExactly("02-21 shut-off 03-28");
        assertThat(ask("1", "03-12").expectedDay()).isEqualTo(day("03-28"));
        assertThat(as(Role.CLERK).get("/notices/mail?day=2024-03-12").text())
                .contains("Mar 12, 2024", "March 27, 2024");
    }

    @Test
    void aHomesNoticeIsPrintedAndEmailedWithAllThatTheLawRequiresAndGoesToItsThirdPartyAndTenants() {
        islandHome("1");
        bill("02-01");
        as(Role.CLERK)
                .post(
                        "/accounts/1/collections/protections",
                        "kind",
                        "third-party",
                        "name",
                        "Sam <Kin>",
                        "address",
                        "9 Elm St",
                        "email",
                        "sam@example.org");
        as(Role.CLERK).post("/accounts/1/collections/protections", "kind", "tenants");
        liveThrough("02-22");

        assertThat(notices("1"))
                .containsExactly("02-22 shut-off 03-11", "02-22 third-party 03-11", "02-22 tenants 03-11");
        assertThat(as(Role.CLERK).get("/notices/mail?day=2024-02-22").text().replaceAll("\\s+", " "))
                .contains(
                        "$177.23",
                        "March 10, 2024",
                        "ask us to investigate",
                        "installments",
                        "Public Utilities Code 10010.1",
                        "Sam <Kin>",
                        "If you rent here");
        assertThat(as(Role.ADMINISTRATOR).get("/outbox").text())
                .contains("pat@example.org", "sam@example.org", "Shut-off notice: account 1");
        assertThat(as(Role.CLERK).get("/accounts/1/timeline").text()).contains("Shut-off notice", "Notice to tenants");
    }

    @Test
    void theCreditRecordCountsALateBillAndOneNoticeOfEachKindForIt() {
        victorvilleShop("1");
        victorvilleShop("2");
        bill("02-01");
        pay("2", "02-20", "63.52");
        liveThrough("03-08");
        shutOff("1", "03-08");
        pay("1", "03-09", "63.52");

        CreditRecords records = office().get(CreditRecords.class);
        assertThat(records.of(id("2"), day("03-31")).entries()).isEmpty();
        assertThat(records.of(id("1"), day("03-31")).entries())
                .map(mark -> new CreditRecord.Entry(mark.mark(), mark.on(), mark.paidOn()))
                .containsExactlyInAnyOrder(
                        new CreditRecord.Entry(Mark.LATE_BILL, day("02-20"), day("03-09")),
                        new CreditRecord.Entry(Mark.SHUT_OFF_NOTICE, day("02-21"), day("03-09")),
                        new CreditRecord.Entry(Mark.FINAL_NOTICE, day("03-05"), day("03-09")),
                        new CreditRecord.Entry(Mark.SHUT_OFF, day("03-08"), null));
    }
}

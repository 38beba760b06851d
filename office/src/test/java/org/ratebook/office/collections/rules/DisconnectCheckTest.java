package org.ratebook.office.collections.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.collections.CollectionsTest;
import org.ratebook.office.collections.Violations;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.platform.Role;

/** The ways in which service might end without the guard's leave. */
class DisconnectCheckTest extends CollectionsTest {

    private static final Role STRONGEST = Role.ADMINISTRATOR;

    @BeforeEach
    void letAHomeFallBehind() {
        islandHome("1");
        bill("02-01");
        liveThrough("03-08");
        give("1", "03-08", "final", Delivery.CALL);
    }

    @Test
    void aShutOffCannotBeOrderedForADayThatIsTooSoon() {
        var reply = as(STRONGEST).postJson("/api/v1/shut-offs", """
                {"serviceId": %d, "ground": "non-payment", "scheduledFor": "2024-03-08"}""".formatted(service("1")));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains("runs through 2024-03-08", "Public Utilities Code 10010.1");
        assertThat(as(Role.CASHIER).get("/api/v1/accounts/1/shut-off-check").body())
                .contains("\"firstLawfulDay\":\"2024-03-11\"");
    }

    @Test
    void aProtectionRecordedAfterTheOrderStopsItsPrintingAndItsCompletionOnAnyDate() {
        String order = "/field-orders/"
                + shutOffs.order(service("1"), "non-payment", day("03-11"), day("03-08"))
                        .id();
        today("2024-03-12");
        for (String kind : List.of("medical-certificate", "unable-to-pay", "accepts-installments")) {
            as(Role.CLERK).post("/accounts/1/collections/protections", "kind", kind);
        }

        assertThat(as(STRONGEST).get(order).text()).contains("Do not carry this out", "physician's certificate");
        assertThat(as(STRONGEST).get(order + "/pdf").status()).isNotEqualTo(200);
        assertThat(as(STRONGEST).post(order + "/complete", "date", "2024-03-12").status())
                .isEqualTo(422);
        assertThat(as(STRONGEST).post(order + "/complete", "date", "2024-03-11").status())
                .isEqualTo(422);
        assertThat(as(STRONGEST)
                        .postJson("/api/v1" + order + "/complete", "{\"date\": \"2024-03-12\"}")
                        .status())
                .isEqualTo(422);

        accounts.changeClass("1", AccountClass.COMMERCIAL);
        assertThat(ask("1", "03-12").allowed()).as("the debt is a home's").isFalse();
        protections.end(protections.of(id("1")).get(0).id(), "Withdrawn by the customer", day("03-12"));
        assertThat(ask("1", "03-12").allowed()).isFalse();
        assertThat(ask("1", "03-13").allowed()).isTrue();
    }

    @Test
    void aPlainDisconnectOrderIsRefusedWhileThePremisesHaveService() {
        var reply = as(STRONGEST)
                .post(
                        "/field-orders",
                        "serviceId",
                        "" + service("1"),
                        "kind",
                        "disconnect",
                        "scheduledFor",
                        "2024-03-11",
                        "purpose",
                        "Unpaid");

        assertThat(reply.text()).contains("disconnecting them is a shut-off");
        assertThat(orders.ofAccount(id("1"))).isEmpty();
    }

    @Test
    void staffCannotMoveOutACustomerWhoOwesAndDidNotAskToGo() {
        String moveOut = "/services/" + service("1") + "/move-out";

        assertThat(as(STRONGEST).post(moveOut, "date", "2024-03-08").text()).contains("only the customer's own notice");
        assertThat(as(STRONGEST).post(moveOut, "date", "2024-02-10").text()).contains("only the customer's own notice");
        assertThat(as(Role.CLERK)
                        .post(moveOut, "date", "2024-03-12", "noticeOn", "2024-03-08")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void payingCallsOffTheCrew() {
        long order = shutOffs.order(service("1"), "non-payment", day("03-11"), day("03-08"))
                .id();
        pay("1", "03-08", "177.23");

        assertThat(orders.get(order).status()).isEqualTo(FieldOrder.Status.CANCELLED);
    }

    @Test
    void aShutOffThatAMislaidPaymentShowsToBeWrongfulIsRestoredFree() {
        long off = shutOff("1", "03-11");
        pay("1", "03-06", "177.23");

        assertThat(as(Role.CLERK).get("/shut-offs/" + off + "/pdf").text()).contains("should not have happened");
        restore(off, "03-12");
        assertThat(office().get(ShutOffStore.class).get(off).wrongfulFor()).isNotNull();
        assertThat(balance("1")).as("the late charge alone").isEqualTo("17.72");
    }

    @Test
    void declaringAShutOffWrongfulAfterwardsReturnsTheFee() {
        long off = shutOff("1", "03-11");
        pay("1", "03-11", "209.95");
        restore(off, "03-11");

        assertThat(as(Role.CLERK)
                        .post("/shut-offs/" + off + "/wrongful", "reason", "Wrong house")
                        .status())
                .isEqualTo(403);
        as(Role.MANAGER).post("/shut-offs/" + off + "/wrongful", "reason", "The call went to a wrong number");
        assertThat(balance("1")).as("the 15.00 returned").isEqualTo("-15.00");
    }

    @Test
    void dangerNeedsAFindingButNoNoticeAndServiceWaitsUntilItIsPutRight() {
        Violations violations = office().get(Violations.class);
        assertThat(shutOffs.check(service("1"), "danger", day("03-09")).allowed())
                .isFalse();
        long finding = violations
                .record(new Violations.NewFinding(service("1"), "danger", "A leak"), day("03-09"))
                .id();
        orders.complete(
                shutOffs.order(service("1"), "danger", day("03-09"), day("03-09"))
                        .id(),
                CrewReport.on(day("03-09")));
        long off = shutOffs.of(id("1")).get(0).id();

        assertThatThrownBy(() -> orders.open(
                        new NewFieldOrder(service("1"), OrderKind.CONNECT, day("03-09"), "Back on", null, ""),
                        day("03-09")))
                .hasMessageContaining("through a restoration");
        assertThatThrownBy(() -> restore(off, "03-09")).hasMessageContaining("Not yet put right");
        violations.cure(finding, day("03-10"));
        restore(off, "03-10");
    }

    @Test
    void aBreachHasSevenDaysNoticeFromCloseOfDay() {
        as(Role.CLERK)
                .post(
                        "/accounts/1/collections/findings",
                        "serviceId",
                        "" + service("1"),
                        "ground",
                        "access",
                        "note",
                        "Locked gate");
        liveThrough("03-08");

        assertThat(notices("1")).endsWith("03-08 violation 03-16");
        assertThat(shutOffs.check(service("1"), "access", day("03-15")).allowed())
                .isFalse();
        assertThat(shutOffs.check(service("1"), "access", day("03-16")).allowed())
                .isTrue();
    }
}

package org.ratebook.office.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class FieldOrdersTest extends OfficeTest {

    @Autowired
    Town town;

    @Autowired
    Services services;

    @Autowired
    FieldOrders orders;

    private ServiceDetails service;

    @BeforeEach
    void openAnAccount() {
        today("2024-02-01");
        service = town.service("1").address("4 Oak Street").imported();
    }

    @Test
    void aReadOrderIsQueuedPrintedAndEntersItsReadOnce() {
        String order = open("read").path();
        assertThat(open("read").text()).contains("already has this read order open");
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Field orders due");
        assertThat(as(Role.CLERK).get(order + "/pdf").text())
                .contains("4 Oak Street", "Reading of meter M1", "Mind the dog");
        assertThat(as(Role.CLERK)
                        .post(order + "/complete", "date", "2024-02-01", "meterRead", "M1")
                        .text())
                .contains("No reading is given");

        as(Role.CLERK).post(order + "/complete", "date", "2024-02-01", "meterRead", "M1", "readings.face", "640");

        assertThat(office().get(Reads.class)
                        .latest(service.presentMeters().get(0), 1)
                        .get(0)
                        .reading())
                .isEqualByComparingTo("640");
        assertThat(as(Role.CLERK).post(order + "/cancel", "reason", "Oops").text())
                .contains("already done");
        assertThat(as(Role.CLERK).get("/field-orders").text()).contains("No field orders");
        assertThat(as(Role.CLERK).get("/field-orders?status=done&kind=read").text())
                .contains("4 Oak Street");
    }

    @Test
    void completingAnExchangeSetsTheNewMeter() {
        as(Role.CLERK)
                .post(
                        open("exchange").path() + "/complete",
                        "date",
                        "2024-02-01",
                        "meterRead",
                        "M1",
                        "readings.face",
                        "640",
                        "meter",
                        "N7",
                        "readings.new",
                        "0");

        assertThat(services.get(service.id()).presentMeters())
                .extracting(MeterInstallation::meter)
                .containsExactly("N7");
        assertThat(as(Role.CLERK).get("/accounts/1/timeline").text()).contains("Set meter N7");
    }

    @Test
    void aTestNeedsItsResultAndCannotBeReportedAhead() {
        String completion = "/api/v1" + open("test").path() + "/complete";

        assertThat(as(Role.CLERK)
                        .postJson(completion, "{\"date\": \"2024-02-01\"}")
                        .body())
                .contains("The test has no result");
        assertThat(as(Role.CLERK)
                        .postJson(completion, "{\"date\": \"2024-02-02\", \"errorPercent\": \"2.5\"}")
                        .body())
                .contains("in the future");
        assertThat(as(Role.CLERK)
                        .postJson(completion, "{\"date\": \"2024-02-01\", \"errorPercent\": \"2.5\"}")
                        .body())
                .contains("an error of 2.5%");
    }

    @Test
    void premisesWithNoServiceYetCanBeConnected() {
        var request = new FirstConnection(
                service.service().accountId(), "9 New Road", clock.today(), "New service", "trial:1", "");
        String order = "/field-orders/" + orders.open(request, clock.today()).id();

        assertThat(as(Role.CLERK).get(order + "/pdf").text()).contains("9 New Road");
        assertThat(as(Role.CLERK)
                        .post(order + "/complete", "date", "2024-02-01", "meter", "N8")
                        .text())
                .contains("Set meter N8");
    }

    private Reply open(String kind) {
        return as(Role.CLERK)
                .post(
                        "/field-orders",
                        "serviceId",
                        "" + service.id(),
                        "kind",
                        kind,
                        "scheduledFor",
                        "2024-02-01",
                        "purpose",
                        "Asked for",
                        "instructions",
                        "Mind the dog");
    }
}

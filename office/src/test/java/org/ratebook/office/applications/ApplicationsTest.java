package org.ratebook.office.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.applications.ApplicantRules;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.tariffs.TariffLibrary;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

class ApplicationsTest extends OfficeTest {
    private static final String VICTORVILLE = "victorville-electric";
    private static final String NEW_SHOP =
            "expected-kw=15 highest-bill=300 new-load=true service-voltage=120/240 load-kva=20 conductor-amps=600 ";

    @Autowired
    Town town;

    @Autowired
    TariffLibrary library;

    @Autowired
    Applications applications;

    @Autowired
    ApplicationAssessments assessments;

    @Autowired
    ApplicationDecisions decisions;

    @Autowired
    ServiceConnections connections;

    @Autowired
    FieldOrders orders;

    @Autowired
    SecurityDeposits deposits;

    @Autowired
    Payments payments;

    @Autowired
    Balances balances;

    @Autowired
    Services services;

    private LocalDate today;

    @BeforeEach
    void setTheDay() {
        today = today("2025-03-03");
    }

    @Test
    void aNewServiceWaitsForItsDepositFeeSignatureAndInspection() {
        long id = apply(VICTORVILLE, AccountClass.COMMERCIAL, NEW_SHOP + "main-switch-amps=200");
        Application approved = approve(id, "small");
        assertThatThrownBy(() -> connect(id))
                .hasMessageContainingAll("is signed", "Rule 16.D.2.d", "$600.00", "$39.00");

        confirm(id, "signature", "inspection");
        payDeposit(approved, "600");
        Payment fee =
                payments.take(NewPayment.of("fee", approved.accountId(), today, Money.of("39"), PaymentMethod.CHECK));
        FieldOrder order = connect(id);
        assertThatThrownBy(() -> applications.amend(id, assessment(id).details()))
                .hasMessageContaining("has been ordered");
        payments.reverse(fee.id(), today, ReversalCause.MISTAKE, "Another account's");
        assertThatThrownBy(() -> complete(order)).hasMessageContaining("Rule 16.A.12");

        payments.take(NewPayment.of("fee again", approved.accountId(), today, Money.of("39"), PaymentMethod.CHECK));
        complete(order);
        assertThat(assessment(id).application().status()).isEqualTo(Application.Status.CONNECTED);
        assertThat(services.ofAccount(approved.accountId())
                        .get(0)
                        .termsOn(today)
                        .schedule())
                .isEqualTo("small");
        assertThat(balances.of(approved.accountId())).isEqualTo(Money.ZERO);
        assertAuditClean();
    }

    @Test
    void onlyTheSchedulesThatFitTheExpectedDemandMayBeChosen() {
        long id = apply(VICTORVILLE, AccountClass.COMMERCIAL, "expected-kw=200 highest-bill=9000");

        assertThat(assessment(id).schedules())
                .filteredOn(ApplicationAssessment.Choice::qualifies)
                .extracting(ApplicationAssessment.Choice::id)
                .containsExactly("large");
        assertThatThrownBy(() -> approve(id, "medium")).hasMessageContaining("Medium, part A");
    }

    @Test
    void aManagersExceptionToALimitLapsesWhenTheAnswersChange() {
        long id = apply(VICTORVILLE, AccountClass.COMMERCIAL, NEW_SHOP + "main-switch-amps=600");
        String waive = "/applications/" + id + "/waive";
        assertThatThrownBy(() -> approve(id, "small")).hasMessageContaining("main switch is within the limit");
        assertThatThrownBy(() -> confirm(id, "limit:switch-within-limit")).hasMessageContaining("cannot confirm");
        assertThat(as(Role.CLERK)
                        .post(waive, "item", "limit:switch-within-limit", "reason", "Fine")
                        .status())
                .isEqualTo(403);

        as(Role.MANAGER).post(waive, "item", "limit:switch-within-limit", "reason", "The engineer agrees");
        approve(id, "small");
        applications.amend(id, details(VICTORVILLE, NEW_SHOP + "main-switch-amps=800"));

        assertThat(assessment(id).barsToApproval())
                .extracting(Objection::clause)
                .containsExactly("Rule 2.B", "Rule 2.A.6");
        assertThat(as(Role.MANAGER)
                        .post(waive, "item", "limit:switch-within-conductors", "reason", "Fine")
                        .text())
                .contains("allows no exception");
    }

    @Test
    void anUnpaidDepositIsAskedAfreshAfterAnAmendment() {
        long id = apply(VICTORVILLE, AccountClass.COMMERCIAL, "expected-kw=15 highest-bill=3000");
        long account = approve(id, "small").accountId();

        applications.amend(id, details(VICTORVILLE, "expected-kw=15 highest-bill=300"));
        approve(id, "small");

        assertThat(deposits.of(account).stream().map(Deposit::outstanding).reduce(Money.ZERO, Money::plus))
                .isEqualTo(Money.of("600"));
    }

    @Test
    void eachMotorIsJudgedOnItsOwn() {
        long id = apply(VICTORVILLE, AccountClass.COMMERCIAL, "expected-kw=90 highest-bill=3000");
        String motor = "motor-phases=three motor-volts=480 motor-hp=25 overcurrent-device=true starting-amps=";
        applications.addEquipment(id, new Application.Apparatus("motor", "Saw", pairs(motor + 183)));
        applications.addEquipment(id, new Application.Apparatus("motor", "Press", pairs(motor + 184)));

        assertThat(assessment(id).barsToApproval()).singleElement().asString().contains("Press", "Rule 2.D");
        assertThat(as(Role.CLERK).get("/applications/" + id).text()).contains("183", "Remove Press");
    }

    @Test
    void aRefusalNeedsAGroundAndPrintsIt() {
        importText("values", "book,name,from,value\nneedles-electric,establishment-fee,2024-01-01,25\n");
        long id = apply("needles-electric", AccountClass.RESIDENTIAL, "guarantor=true");
        assertThatThrownBy(() -> decisions.refuse(id, today)).hasMessageContaining("None of the book's grounds");

        applications.addEquipment(
                id,
                new Application.Apparatus(
                        "pool-pump",
                        "Pump",
                        pairs("pool-sqft=520 pool-motor-hp=1 pool-timer=true pool-runs-at-night=true")));
        applications.amend(id, details("needles-electric", "owes-city=true"));
        Application refused = decisions.refuse(id, today);

        assertThat(as(Role.CLERK).get(refused.href() + "/print").text())
                .contains("was refused", "Section 2.3.1", "Sections 10.5.3 and 10.7");
        assertThat(as(Role.CLERK).get("/accounts/" + refused.account()).text())
                .contains("Applied for service", "Application refused");
    }

    @Test
    void aWithdrawnApplicantsPrepaymentGoesBackAndTheOrderIsCancelled() {
        long id = apply("vernon-gas", AccountClass.COMMERCIAL, "monthly-therms=900 average-bill=400");
        Application approved = approve(id, "g-2");
        confirm(id, "signature");
        payDeposit(approved, "800");
        FieldOrder order = connect(id);

        decisions.withdraw(id, "The lease fell through", today);

        assertThat(orders.get(order.id()).status()).isEqualTo(FieldOrder.Status.CANCELLED);
        assertThat(balances.of(approved.accountId())).isEqualTo(Money.of("-800"));
        assertAuditClean();
    }

    @Test
    void aLargeUserIsNoncoreUnlessItElectsCoreService() {
        long id = apply("vernon-gas", AccountClass.COMMERCIAL, "monthly-therms=20800 owns-premises=true");
        assertThat(assessment(id).beforeConnection())
                .extracting(ApplicationRequirement::item)
                .contains("automated-reading");
        assertThatThrownBy(() -> approve(id, "g-2")).hasMessageContaining("20,800");

        applications.amend(id, details("vernon-gas", "monthly-therms=20800 owns-premises=true elects-core=true"));

        assertThat(approve(id, "g-2").depositIds()).isEmpty();
    }

    @Test
    void aFormThatLacksWhatTheBookRequiresOpensNoAccount() {
        Reply reply = as(Role.CLERK).postJson("/api/v1/applications", """
                {"book": "vernon-gas", "customer": {"name": "Pat", "accountClass": "commercial", "contact": {"mailingAddress": "1 Elm St"}},
                 "details": {"address": "1 Elm St", "wantedOn": "2025-03-10", "particulars": {"tenure": "squatter"}}}""");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains("Rule 3.A.2", "Rule 3.A.5", "Rule 3.A.6", "squatter");
        assertThat(jdbc.sql("select count(*) from account").query(Long.class).single())
                .isZero();
    }

    @Test
    void everyBooksFormPageAndPrintWorkWithNoAnswers() {
        for (String book : library.ids()) {
            long id = apply(book, AccountClass.COMMERCIAL, "");
            for (String path : List.of(
                    "/applications/new/" + book,
                    "/api/v1/books/" + book + "/application-form",
                    "/api/v1/applications/" + id,
                    "/applications/" + id,
                    "/applications/" + id + "/amend",
                    "/applications/" + id + "/print")) {
                assertThat(as(Role.CLERK).get(path).status()).as(path).isEqualTo(200);
            }
        }
    }

    @Test
    void noticeOfChangedEquipmentIsDueWhenTheBookSays() {
        long island =
                town.service("1").book("island-energy-gas", "gs-2").imported().id();
        long victorville = town.service("2")
                .book("victorville-gas", "commercial")
                .accountClass(AccountClass.COMMERCIAL)
                .imported()
                .id();

        assertThat(applications
                        .recordEquipmentNotice(
                                "1",
                                new Applications.NewEquipmentNotice(
                                        island, today, LocalDate.parse("2025-02-15"), "A dryer"),
                                today)
                        .timeliness())
                .contains("Late", "Mar 2, 2025");
        assertThat(applications
                        .recordEquipmentNotice(
                                "2",
                                new Applications.NewEquipmentNotice(
                                        victorville, today, LocalDate.parse("2025-03-31"), "A kiln"),
                                today)
                        .timeliness())
                .contains("In time", "Mar 17, 2025", "Rule 3.D");
        assertThat(as(Role.CLERK).get("/accounts/1/applications").text()).contains("A dryer");
    }

    private long apply(String book, AccountClass accountClass, String answers) {
        var customer = new NewAccount(null, "Pat Doe", null, accountClass, new Contact("1 Elm St", null, null, false));
        return applications
                .take(new NewApplication(book, null, customer, null, details(book, answers)), today)
                .id();
    }

    private Application.Details details(String book, String answers) {
        Map<String, String> particulars = new HashMap<>();
        ApplicantRules.terms(library.book(book))
                .particulars()
                .forEach((id, asked) ->
                        particulars.put(id, asked.choices().stream().findFirst().orElse("Given")));
        return new Application.Details("1 Elm St", today, particulars, pairs(answers));
    }

    private static Map<String, String> pairs(String text) {
        return Pattern.compile("(\\S+)=(\\S+)")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
    }

    private ApplicationAssessment assessment(long id) {
        return assessments.of(id, today);
    }

    private Application approve(long id, String schedule) {
        return decisions.approve(id, new Application.Approval(schedule, 3, Map.of()), today);
    }

    private void confirm(long id, String... items) {
        Stream.of(items).forEach(item -> decisions.confirm(id, new ApplicationDecisions.Clearing(item, "Seen"), today));
    }

    private void payDeposit(Application application, String amount) {
        deposits.receive(
                application.depositIds().get(0),
                NewPayment.of("deposit", application.accountId(), today, Money.of(amount), PaymentMethod.CHECK));
    }

    private FieldOrder connect(long id) {
        return connections.order(id, new ServiceConnections.Booking(today), today);
    }

    private void complete(FieldOrder order) {
        orders.complete(
                order.id(),
                new CrewReport(
                        today, null, null, new NewMeter(MeterReading.of("E1", BigDecimal.ZERO), null, null), null));
    }
}

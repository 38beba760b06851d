package org.ratebook.office.disputes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.decision.Objection;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.disputes.files.DisputeLetters;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.UnpaidCharge;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.BilledTownTest;
import org.ratebook.office.testing.Reply;
import org.springframework.beans.factory.annotation.Autowired;

/** A dispute under each book. The first bill is presented on Thursday, February 1, 2024; February 19 is a holiday. */
class DisputeStoriesTest extends BilledTownTest {
    @Autowired
    Disputes disputes;

    @Autowired
    DisputeReviews findings;

    @Autowired
    DisputeStore store;

    @Autowired
    DisputeLetters letters;

    @Autowired
    Payments payments;

    @Autowired
    BillCancellations cancellations;

    @ParameterizedTest
    @CsvSource({"victorville-electric, small, 1000, 183.10", "victorville-gas, commercial, 100, 176.28"})
    void victorvilleGivesTenTenFiveAndTenBusinessDaysAndTheCouncilFortyFiveAndFifteen(
            String book, String schedule, int use, String total) {
        ServiceDetails shop = business("1", book, schedule).imported();
        Bill bill = bill(shop, use, "2024-02-01");
        assertThat(bill.total()).hasToString(total);
        assertThat(raise(bill(business("2", book, schedule).imported(), use, "2024-02-01"), "2024-02-16")
                        .late())
                .isTrue();
        Dispute dispute = raise(bill, "2024-02-15");
        long id = dispute.id();
        assertThat(dispute.late()).isFalse();

        assertThat(answer(id, "2024-02-16", total).appealBy()).isEqualTo("2024-03-04");
        assertThat(position(shop, "2024-03-04").disputes()).hasSize(1);
        assertThat(position(shop, "2024-03-05").disputes()).isEmpty();
        assertThatThrownBy(
                        () -> disputes.appeal(id, new Appeal(day("2024-03-05"), "No", false, null), day("2024-03-05")))
                .hasMessageContainingAll("was 2024-03-04", "in writing", "paid in full");
        pay(id, "2024-03-04", total);
        assertThat(appeal(id, "2024-03-04").reviewer()).isEqualTo("the Director of Utilities");

        assertThat(answer(id, "2024-03-08", total).appealBy()).isEqualTo("2024-03-15");
        assertThatThrownBy(() -> appeal(id, "2024-03-16")).hasMessageContaining("was 2024-03-15 (Rule 10.F)");
        appeal(id, "2024-03-15");
        assertThat(answer(id, "2024-03-20", total).appealBy()).isEqualTo("2024-04-03");
        assertThatThrownBy(() -> appeal(id, "2024-04-04")).hasMessageContaining("was 2024-04-03 (Rule 10.G)");
        assertThat(appeal(id, "2024-04-03").hearBy()).isEqualTo("2024-05-18");

        today("2024-05-18");
        assertThat(as(Role.CLERK).get("/").text()).doesNotContain("Disputes past their deadline");
        today("2024-05-19");
        assertThat(as(Role.CLERK).get("/").text()).contains("1 Disputes past their deadline");
        assertThatThrownBy(() -> answer(id, "2024-05-19", "150")).hasMessageContaining("no hearing");
        assertThat(findings.hear(id, day("2024-05-07"), day("2024-05-19"))
                        .round()
                        .answerBy())
                .isEqualTo("2024-05-22");
        answer(id, "2024-05-22", "150");
        assertThat(balance(shop))
                .isEqualTo(Money.of("150").minus(Money.of(total)).toString());
        assertThatThrownBy(() -> appeal(id, "2024-05-23")).hasMessageContaining("the City Council is final");
        assertThat(Reply.pdfText(letters.pdf(id, 0)))
                .contains("the Director of Utilities on or before Mar 4, 2024", "must be paid in full");
        assertAuditClean();
    }

    @ParameterizedTest
    @CsvSource({"victorville-electric, small, 1000, 183.10", "victorville-gas, commercial, 100, 176.28"})
    void victorvillesTimeToGoToTheCouncilRunsFromMailingAndToTheManagerFromReceipt(
            String book, String schedule, int use, String total) {
        long id = raise(bill(business("1", book, schedule).imported(), use, "2024-02-01"), "2024-02-05")
                .id();
        answer(id, "2024-02-05", total);
        pay(id, "2024-02-06", total);
        appeal(id, "2024-02-06");

        var directors = new DisputeDecision(day("2024-03-05"), Money.of(total), "We looked.", day("2024-03-08"));
        assertThat(findings.answer(id, directors, today("2024-03-05")).round().appealBy())
                .as("Rule 10.F: five business days after receiving it")
                .isEqualTo("2024-03-15");
        appeal(id, "2024-03-15");

        var managers = new DisputeDecision(day("2024-03-20"), Money.of(total), "We looked.", day("2024-03-25"));
        assertThat(findings.answer(id, managers, today("2024-03-20")).round().appealBy())
                .as("Rule 10.G: ten business days following mailing")
                .isEqualTo("2024-04-03");
        var late = new Appeal(day("2024-04-04"), "Still too high", true, day("2024-03-28"));
        assertThatThrownBy(() -> disputes.appeal(id, late, today("2024-04-04")))
                .hasMessageContaining("was 2024-04-03 (Rule 10.G)");
        assertThat(appeal(id, "2024-04-03").reviewer()).isEqualTo("the City Council");
    }

    @ParameterizedTest
    @CsvSource({"victorville-electric, small, 1000, 183.10", "victorville-gas, commercial, 100, 176.28"})
    void aLaterVictorvilleBillThatIsPaidGoesStraightToTheDirectorWhoIsReviewingTheFirst(
            String book, String schedule, int use, String total) {
        ServiceDetails shop = business("1", book, schedule).imported();
        long first = raise(bill(shop, use, "2024-02-01"), "2024-02-05").id();
        answer(first, "2024-02-05", total);
        pay(first, "2024-02-06", total);
        appeal(first, "2024-02-06");
        Bill second = bill(shop, use, "2024-03-01");
        payments.take(
                NewPayment.of("second", second.accountId(), day("2024-03-04"), second.total(), PaymentMethod.CHECK));

        assertThat(raise(second, "2024-03-04").round().reviewer()).isEqualTo("the Director of Utilities");
        assertThat(raise(bill(shop, use, "2024-04-01"), "2024-04-02").round().reviewer())
                .isEqualTo("Customer Service");
    }

    @Test
    void vernonsRefundNeedsTheAdministratorAndAboveTenThousandDollarsTheCouncil() {
        ServiceDetails plant = business("1", "vernon-gas", "g-2").imported();
        long id = raise(bill(plant, 20_000, "2024-02-01"), "2024-02-05").id();
        answer(id, "2024-02-06", "20010.00");
        appeal(id, "2024-02-07");
        assertThat(position(plant, "2024-02-07").disputes().get(0).sum()).isEqualTo(ShutOffFacts.DisputedSum.WITHHELD);
        assertThat(pay(id, "2024-02-08", "20010").origin().memo()).contains("under protest");
        assertThat(position(plant, "2024-02-08").disputes().get(0).sum()).isEqualTo(ShutOffFacts.DisputedSum.PAID);

        answer(id, "2024-02-12", "10010.00");
        assertThat(store.approvals(id)).extracting(Approval::approver).containsExactly("the City Administrator");
        findings.sendBack(id, "Look again", day("2024-02-12"));
        answer(id, "2024-02-13", "10009.99");
        assertThatThrownBy(() -> findings.approve(id, 1, day("2024-02-14"), "Resolution 1", day("2024-02-14")))
                .hasMessageContaining("the City Administrator");
        findings.approve(id, 0, day("2024-02-14"), "Memo", day("2024-02-14"));
        assertThat(balance(plant)).isEqualTo("0.00");
        findings.approve(id, 1, day("2024-02-20"), "Resolution 1", day("2024-02-20"));
        assertThat(balance(plant)).isEqualTo("-10000.01");
        assertAuditClean();
    }

    @Test
    void needlesHasSixRungsAndPayingTheNextBillIsNotPayingTheOneWithheld() {
        ServiceDetails shop = business("1", "needles-electric", "rate-two").imported();
        long id = raise(bill(shop, 1000, "2024-02-01"), "2024-02-05").id();
        Bill next = bill(shop, 1000, "2024-03-01");
        payments.take(
                NewPayment.of("march", next.accountId(), day("2024-03-05"), Money.of("110"), PaymentMethod.CHECK));
        assertThat(store.withheld(store.get(id), day("2024-03-06"))).hasToString("110.00");

        for (int rung = 0; rung < 3; rung++) {
            answer(id, "2024-03-06", "110");
            appeal(id, "2024-03-06");
        }
        answer(id, "2024-03-07", "110");
        assertThat(position(shop, "2024-03-17").disputes()).hasSize(1);
        assertThat(position(shop, "2024-03-18").disputes()).isEmpty();
        assertThat(appeal(id, "2024-04-01").firstMeeting()).isEqualTo("2024-04-15");
        assertThat(position(shop, "2024-03-31").disputes()).isEmpty();
        assertThat(position(shop, "2024-04-01").disputes()).hasSize(1);
        answer(id, "2024-04-16", "110");
        assertThat(appeal(id, "2024-04-17").reviewer()).isEqualTo("the City Council");
        assertThat(answer(id, "2024-04-23", "100").appealTo()).isNull();
        assertThat(store.withheld(store.get(id), day("2024-04-23"))).hasToString("100.00");
    }

    /** The bill is 31 days at 15 cents and 100 therms at $2: $204.65, which is 102% of $200.637. */
    @ParameterizedTest
    @CsvSource({"200.64, 5.99", "200.63, -4.02"})
    void islandHoldsThePaymentInTrustAndChargesTenDollarsUnlessTheBillWasOverTwoPercentHigh(
            String correct, String balance) {
        ServiceDetails home = home("1", "island-energy-gas", "gs-2").imported();
        long account = home.service().accountId();
        long id = raise(bill(home, 100, "2024-02-01"), "2024-02-05").id();
        assertThat(answer(id, "2024-02-05", "204.65").fee()).isEqualTo(Money.ZERO);
        assertThat(appeal(id, "2024-02-09").answerBy()).isEqualTo("2024-02-26");
        disputes.reportUnableToPay(id, day("2024-02-10"), day("2024-02-10"));
        assertThat(position(home, "2024-02-10").disputes().get(0).sum())
                .isEqualTo(ShutOffFacts.DisputedSum.UNAFFORDABLE);

        payments.reverse(
                pay(id, "2024-02-12", "204.65").id(), day("2024-02-13"), ReversalCause.MISTAKE, "Another account's");
        payments.take(NewPayment.of("by mail", account, day("2024-02-14"), Money.of("204.65"), PaymentMethod.CHECK));
        assertThat(Stream.of("12", "13", "14")
                        .map(date -> balances.held(account, GlAccount.TRUST, day("2024-02-" + date))
                                .toString()))
                .containsExactly("204.65", "0.00", "204.65");
        assertThat(balance(home)).isEqualTo("0.00");
        assertAuditClean();

        answer(id, "2024-02-26", correct);
        assertThat(balances.held(account, GlAccount.TRUST, day("2024-02-26"))).isEqualTo(Money.ZERO);
        assertThat(balance(home)).isEqualTo(balance);
        assertAuditClean();
    }

    @Test
    void aShopThatWithholdsOneMonthAndPaysTheNextOwesTheDisputedBillAndNotTheNext() {
        ServiceDetails shop = business("1", "needles-electric", "rate-two").imported();
        Bill disputed = bill(shop, 1000, "2024-02-01");
        raise(disputed, "2024-02-05");
        // The next bill is $160, and 54 cents of interest on the first for ten days.
        long account = bill(shop, 1500, "2024-03-01").accountId();
        payments.take(NewPayment.of("march", account, day("2024-03-05"), Money.of("160.54"), PaymentMethod.CHECK));

        assertThat(balances.unpaid(account, day("2024-05-07")))
                .extracting(UnpaidCharge::key, UnpaidCharge::unpaid)
                .containsExactly(tuple(Bill.ledgerKey(disputed.id()), Money.of("110")));
        assertThat(office().get(ShutOffs.class)
                        .check(shop.id(), "non-payment", today("2024-05-07"))
                        .objections())
                .extracting(Objection::clause)
                .contains("Section 8.5");
    }

    @Test
    void aClerksCreditWaitsForAManagerAndIsTakenBackIfTheBillIsCancelled() {
        ServiceDetails home = home("1", "needles-electric", "rate-one")
                .email("one@example.org")
                .imported();
        Bill bill = bill(home, 1000, "2024-02-01");
        today("2024-02-05");
        Reply raised = as(Role.CLERK)
                .postJson(
                        "/api/v1/accounts/1/disputes",
                        "{\"billId\": %d, \"date\": \"2024-02-05\", \"statement\": \"Too high\"}".formatted(bill.id()));
        String path = "/api/v1/disputes/" + raised.json().get("id").asLong();
        as(Role.CLERK)
                .postJson(
                        path + "/answer",
                        "{\"date\": \"2024-02-05\", \"correct\": \"90\", \"explanation\": \"Agreed\"}");
        assertThat(as(Role.CLERK).get(path).json().get("stage").asString()).isEqualTo("awaiting-approval");
        String approval = "{\"position\": 0, \"date\": \"2024-02-05\", \"authority\": \"Me\"}";
        assertThat(as(Role.CLERK).postJson(path + "/approve", approval).status())
                .isEqualTo(403);
        as(Role.MANAGER).postJson(path + "/approve", approval);
        assertThat(balance(home)).isEqualTo("90.00");
        assertThat(as(Role.MANAGER).postJson(path + "/approve", approval).status())
                .isEqualTo(422);

        cancellations.cancel(bill.id(), day("2024-02-06"), "Misread");
        assertThat(balance(home)).isEqualTo("0.00");
        assertThat(position(home, "2024-02-06").disputes()).isEmpty();
        assertAuditClean();
    }

    @Test
    void aBillIsDisputedOnceAtATimeAndOnlyByItsOwnAccount() {
        Bill bill = bill(home("1", "needles-electric", "rate-one").imported(), 1000, "2024-02-01");
        long neighbor = town.account("2").id();
        LocalDate on = day("2024-02-05");
        assertThatThrownBy(() -> disputes.raise(neighbor, NewDispute.ofBill(bill.id(), on, "Too high", false), on))
                .hasMessageContaining("no such charge");
        assertThatThrownBy(() -> raise(bill, "2024-01-31")).isInstanceOf(Refusal.class);
        long id = raise(bill, "2024-02-05").id();
        assertThatThrownBy(() -> raise(bill, "2024-02-06")).hasMessageContaining("already in dispute");
        assertThatThrownBy(() -> answer(id, "2024-02-06", "110.01")).hasMessageContaining("cannot raise the charge");
        assertThat(disputes.close(id, on, on).round().ending()).isEqualTo(DisputeRound.Ending.WITHDRAWN);
    }

    private Dispute raise(Bill bill, String on) {
        return disputes.raise(bill.accountId(), NewDispute.ofBill(bill.id(), day(on), "Too high", true), today(on));
    }

    private DisputeRound answer(long id, String on, String correct) {
        return findings.answer(id, new DisputeDecision(day(on), Money.of(correct), "We looked.", null), today(on))
                .round();
    }

    private DisputeRound appeal(long id, String on) {
        return disputes.appeal(id, new Appeal(day(on), "Still too high", true, null), today(on))
                .round();
    }

    private Payment pay(long id, String on, String amount) {
        return disputes.pay(
                id,
                new CounterPayment("paid " + on, Money.of(amount), PaymentMethod.CHECK, day(on), null, null),
                today(on));
    }
}

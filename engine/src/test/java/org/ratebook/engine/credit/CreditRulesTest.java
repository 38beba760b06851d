package org.ratebook.engine.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.book;
import static org.ratebook.engine.testing.Books.clauses;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.inputs;
import static org.ratebook.engine.testing.Books.money;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Exact;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.CreditThreshold;
import org.ratebook.engine.testing.Books;

class CreditRulesTest {

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, earlier-bill=50 average-bill=100, FINAL_NOTICE 2025-03-01, true",
        "victorville-electric, earlier-bill=49.99 average-bill=100, , false",
        "victorville-gas, earlier-bill=50 average-bill=100, FINAL_NOTICE 2025-03-01;FINAL_NOTICE 2024-07-02, false",
        "victorville-gas, earlier-bill=50 average-bill=100, FINAL_NOTICE 2025-03-01;FINAL_NOTICE 2024-07-01, true",
        "victorville-gas, earlier-bill=50 average-bill=100, CLOSING_BILL 2025-07-02 2025-08-01, true",
        "victorville-gas, earlier-bill=50 average-bill=100, CLOSING_BILL 2025-07-02 2025-08-02, false",
        "vernon-gas, , LATE_BILL 2025-01-25;LATE_BILL 2025-02-25, true",
        "vernon-gas, , LATE_BILL 2025-01-25;LATE_BILL 2025-02-25;LATE_BILL 2025-03-25, false",
        "vernon-gas, owns-premises=true, SHUT_OFF 2025-06-01, true",
        "needles-electric, , LATE_BILL 2025-01-24 2025-02-08, true",
        "needles-electric, , LATE_BILL 2025-01-24 2025-02-09, false",
        "needles-electric, , CLOSING_BILL 2025-07-02, false",
        "needles-electric, credit-letter=true average-bill=20000, , true",
        "needles-electric, credit-letter=true average-bill=20000.01, , false",
        "island-energy-gas, , , true",
        "island-energy-gas, , LATE_BILL 2025-01-25 2025-01-26, false",
        "island-energy-gas, owns-premises=true, SHUT_OFF 2025-06-01, false"
    })
    void aFormerCustomerIsJudgedOnTheLastYearOfService(String book, String given, String marks, boolean established) {
        CreditRules.Decision decision = CreditRules.decide(
                ask(book, SHOP, "03-02").withInputs(inputs(given)),
                new CreditRules.EarlierService(day("2023-01-01"), day("2025-07-01")),
                record(marks));

        assertThat(decision.established()).as("%s", decision.steps()).isEqualTo(established);
    }

    @ParameterizedTest
    @CsvSource({"2023-03-02, 2024-03-02, true", "2023-03-03, 2024-03-02, false", "2023-03-01, 2024-03-01, false"})
    void theEarlierServiceMustHaveLastedAYearAndEndedWithinTwo(String from, String to, boolean established) {
        CreditRules.EarlierService earlier = new CreditRules.EarlierService(day(from), day(to));

        assertThat(CreditRules.decide(ask(ISLAND, HOME, "03-02"), earlier, CreditRecord.CLEAN)
                        .established())
                .isEqualTo(established);
    }

    @Test
    void aNeedlesGuarantorServesOnlyAHomeAndEveryGroundForRefusalIsListed() {
        Map<String, String> answers = inputs("guarantor=true owes-city=true permits-lacking=true");
        RuleContext home = ask(NEEDLES, HOME, "03-02").withInputs(answers);

        assertThat(CreditRules.questions(book(NEEDLES))).containsKeys("guarantor", "owes-city", "average-bill");
        assertThat(CreditRules.decide(home, null, CreditRecord.CLEAN).clause()).isEqualTo("Section 2.4.1.3");
        assertThat(CreditRules.decide(ask(NEEDLES, SHOP, "03-02").withInputs(answers), null, CreditRecord.CLEAN)
                        .established())
                .isFalse();
        assertThat(clauses(CreditRules.mayServe(home).objections())).containsExactly("Section 2.3.1", "Section 2.3.10");
    }

    @Test
    void aDepositIsSizedFromTheLastYearsBillsWithinTheStateCap() {
        RuleContext home = ask(NEEDLES, HOME, "03-02");
        List<DepositRules.PastBill> bills = List.of(
                new DepositRules.PastBill(day("2024-08-01"), money("900")),
                new DepositRules.PastBill(day("2025-09-30"), money("200")),
                new DepositRules.PastBill(day("2025-10-31"), money("250")));

        Map<String, String> sized = DepositRules.inputsFrom(home, bills);

        assertThat(sized).isEqualTo(inputs("highest-bill=250.00 highest-summer-bill=200.00 average-bill=225.00"));
        assertThat(DepositRules.first(home.withInputs(sized)).amount()).isEqualTo(money("300"));
    }

    @ParameterizedTest
    @CsvSource({
        "residential, , 0, 0",
        "commercial, average-bill=20000, 0, 3",
        "commercial, average-bill=20000.01, 0, 0",
        "large-commercial, , 35, 2",
        "large-commercial, , 36, 3"
    })
    void needlesTakesOnlyCashFromHomesAndLargeUsersAndABondAfterThreeYears(
            String customerClass, String given, int months, int forms) {
        assertThat(DepositRules.securities(ask(NEEDLES, customerClass, "03-02").withInputs(inputs(given)), months))
                .hasSize(forms);
    }

    @ParameterizedTest
    @CsvSource({
        "needles-electric, LATE_NOTICE 2025-03-03;LATE_NOTICE 03-02, late-notices",
        "needles-electric, LATE_NOTICE 2025-03-02;LATE_NOTICE 03-02, ''",
        "vernon-gas, SHUT_OFF_NOTICE 01-29 02-20, ''",
        "vernon-gas, FINAL_NOTICE 01-29 02-03, ''",
        "vernon-gas, FINAL_NOTICE 01-29 02-04, unpaid-notice",
        "victorville-electric, SHUT_OFF 02-10;UNAUTHORIZED_USE 02-20, unpaid-notice diversion",
        "victorville-gas, UNAUTHORIZED_USE 02-20, ''",
        "island-energy-gas, LATE_BILL 01-25, late-payment"
    })
    void aRecordCallsForANewDepositOnce(String book, String marks, String calls) {
        RuleContext context = ask(book, SHOP, "03-02");

        assertThat(Books.calls(context, record(marks), null).stream()
                        .map(DepositRules.TriggeredDemand::id)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(calls);
        assertThat(Books.calls(context, record(marks), day("03-02"))).isEmpty();
    }

    @Test
    void aDepositAlreadyHeldCountsTowardsANewOne() {
        RuleContext context = ask(NEEDLES, SHOP, "03-02").withInputs(inputs("highest-bill=310"));
        DepositRules.TriggeredDemand call = Books.calls(context, record("LATE_NOTICE 01-25;LATE_NOTICE 02-25"), null)
                .get(0);

        assertThat(call.demand().addedToBill()).isTrue();
        assertThat(DepositRules.amount(context, call, money("150")).amount()).isEqualTo(money("470"));
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, commercial, '', FINAL_NOTICE 2024-06-01, 2025-01-01",
        "victorville-electric, commercial, '', FINAL_NOTICE 2024-06-01;FINAL_NOTICE 2024-08-01, 2025-06-01",
        "victorville-electric, commercial, '', FINAL_NOTICE 2025-01-01;FINAL_NOTICE 2024-12-01;FINAL_NOTICE 2025-11-01, 2026-01-01",
        "victorville-gas, commercial, '', SHUT_OFF_NOTICE 2024-06-01, 2025-06-01",
        "victorville-gas, commercial, '', SHUT_OFF_NOTICE 2024-12-01;SHUT_OFF_NOTICE 2025-11-01;FINAL_NOTICE 2025-11-13, 2026-01-01",
        "vernon-gas, commercial, '', LATE_BILL 2024-05-25;LATE_BILL 2024-06-25, 2025-01-01",
        "needles-electric, residential, '', LATE_BILL 2024-05-24 2024-05-30, 2025-01-01",
        "needles-electric, commercial, late-notices, LATE_BILL 2024-05-24 2024-05-30, 2025-05-24",
        "needles-electric, commercial, '', , 2026-01-01",
        "needles-electric, commercial, '', SHUT_OFF 2025-02-01, 2027-01-01",
        "needles-electric, large-commercial, '', ,",
        "island-energy-gas, residential, '', , 2025-01-01"
    })
    void aDepositOfJanuary2024GoesBackOnTheFirstDayThatItIsEarned(
            String book, String customerClass, String demand, String marks, String first) {
        HeldDeposit deposit = new HeldDeposit(money("200"), day("2024-01-01"), demand);

        Optional<LocalDate> returned = day("2024-12-01")
                .datesUntil(day("2027-02-01"))
                .filter(on -> deposit.review(RuleContext.of(book(book), customerClass, on), record(marks))
                        .returned())
                .findFirst();

        assertThat(returned).isEqualTo(Optional.ofNullable(first).map(Books::day));
    }

    @Test
    void victorvilleRatesTwoFinalNoticesAsFair() {
        RuleContext context = ask(VICTORVILLE, SHOP, "03-02");

        assertThat(CreditRules.rating(context, day("2024-01-01"), record("FINAL_NOTICE 02-06")))
                .contains("Good");
        assertThat(CreditRules.rating(context, day("2024-01-01"), record("FINAL_NOTICE 02-06;FINAL_NOTICE 01-06")))
                .contains("Fair");
        assertThat(CreditRules.rating(context, day("01-01"), CreditRecord.CLEAN))
                .isEmpty();
    }

    @Test
    void islandPaysTheYieldLessAPointButNothingAfterAShutOff() {
        HeldDeposit deposit = new HeldDeposit(money("400"), day("2025-03-02"), "");
        RuleContext invested = ask(ISLAND, SHOP, "03-02").withInputs(inputs("deposit-yield-percent=4.5"));

        assertThat(deposit.interest(invested, CreditRecord.CLEAN))
                .map(Assessment::amount)
                .contains(money("14"));
        assertThat(deposit.interest(invested, record("SHUT_OFF 2025-08-01"))).isEmpty();
        assertThat(deposit.interest(ask(ISLAND, SHOP, "03-02"), CreditRecord.CLEAN))
                .isEmpty();
        assertThat(deposit.interest(ask(NEEDLES, SHOP, "03-02"), CreditRecord.CLEAN))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-gas, 95.00, 95.00, 5.00, 0.00,",
        "victorville-gas, 95.01, 95.01, 0.00, 4.99,",
        "needles-electric, 99.99, 99.99, 0.01, 0.00, 05-01",
        "vernon-gas, 130.00, 100.00, 0.00, 0.00,"
    })
    void aDepositPaysTheClosingBill(String book, String owed, String applied, String refund, String kept, String by) {
        HeldDeposit.Closing closing = HeldDeposit.close(ask(book, SHOP, "03-02"), money("100"), money(owed));

        assertThat(List.of(closing.applied(), closing.refund(), closing.kept()))
                .containsExactly(money(applied), money(refund), money(kept));
        assertThat(closing.refundBy()).isEqualTo(by == null ? null : day(by));
    }

    @ParameterizedTest
    @CsvSource({
        "residential, 1100, false",
        "residential, 899, true",
        "commercial, 1050, false",
        "commercial, 1051, true"
    })
    void needlesMayResizeADepositWhenUseMoves(String customerClass, int use, boolean resized) {
        assertThat(DepositRules.mayResize(ask(NEEDLES, customerClass, "03-02"), Exact.of(1000), Exact.of(use))
                        .isPresent())
                .isEqualTo(resized);
    }

    /** Marks written as {@code MARK on [paid-on]}, with semicolons between. */
    @ParameterizedTest
    @CsvSource({
        "SHUT_OFF_NOTICE 03-02, 03-17, 03-18",
        "SHUT_OFF_NOTICE 03-02, 03-18, 2027-03-02",
        "SHUT_OFF_NOTICE 03-02, 2027-03-02, ",
        "SHUT_OFF 2024-02-29, 2025-02-28, 2025-03-01",
        "LATE_BILL 03-02, 03-03, "
    })
    void timeChangesWhatARecordCallsForWhenANoticeRunsOutOrAMarkGrowsOld(String marks, String on, String next) {
        assertThat(DepositRules.nextChange(ask(VICTORVILLE, SHOP, on), record(marks)))
                .isEqualTo(Optional.ofNullable(next).map(Books::day));
    }

    private static CreditRecord record(String marks) {
        return new CreditRecord(Stream.ofNullable(marks)
                .flatMap(text -> Arrays.stream(text.split(";")))
                .map(mark -> mark.split(" "))
                .map(words -> new CreditRecord.Entry(
                        CreditThreshold.Mark.valueOf(words[0]), day(words[1]), words.length > 2 ? day(words[2]) : null))
                .toList());
    }
}

package org.ratebook.engine.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratebook.engine.testing.Books.HOME;
import static org.ratebook.engine.testing.Books.ISLAND;
import static org.ratebook.engine.testing.Books.NEEDLES;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.inputs;
import static org.ratebook.engine.testing.Books.money;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.terms.CorrectionTerms;

class CorrectionsTest {

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, time-and-material=80, 2025-11-02, , 80.00",
        "victorville-electric, time-and-material=80, 2025-11-01, ,",
        "victorville-gas, time-and-material=80, 2020-01-01, 2025-09-03, 80.00",
        "victorville-gas, time-and-material=80, 2020-01-01, 2025-09-02,",
        "victorville-electric, time-and-material=80, 2020-01-01, 2025-09-03, 80.00",
        "victorville-electric, time-and-material=80, 2020-01-01, 2025-09-02,",
        "vernon-gas, meter-test-fee=60, 2020-01-01, , 60.00",
        "needles-electric, , 2020-01-01, , 25.00",
        "island-energy-gas, cpi=330 cpi-january-1997=160, 2020-01-01, 2024-03-02, 103.13",
        "island-energy-gas, , 2020-01-01, 2024-03-01,"
    })
    void aMeterTestCostsItsFeeOnlyInTheBooksCases(
            String book, String given, String installed, String tested, String fee) {
        Inquiry inquiry = ask(book, SHOP, "03-02").withInputs(inputs(given));
        MeterChecks.Meter meter = new MeterChecks.Meter(day(installed), tested == null ? null : day(tested), true);

        Assessment quoted =
                MeterChecks.quote(inquiry, MeterChecks.Kind.TEST, meter).fee();

        assertThat(quoted == null ? null : quoted.amount().toString()).isEqualTo(fee);
        assertThat(MeterChecks.cancelsFee(inquiry, MeterChecks.Kind.TEST, Exact.of("-2")))
                .isFalse();
        assertThat(MeterChecks.cancelsFee(inquiry, MeterChecks.Kind.TEST, Exact.of("-2.01")))
                .isTrue();
    }

    @Test
    void aRereadIsFreeAtNeedlesAfterAnyMisreadButAtIslandOnlyAfterOneTooHigh() {
        Inquiry needles = ask(NEEDLES, HOME, "02-09");
        Inquiry island = ask(ISLAND, HOME, "02-09");
        MeterChecks.Meter meter = new MeterChecks.Meter(day("2020-01-01"), null, false);

        assertThat(MeterChecks.quote(needles, MeterChecks.Kind.REREAD, meter).doBy())
                .isEqualTo(day("02-24"));
        assertThat(MeterChecks.quote(needles, MeterChecks.Kind.REREAD, meter)
                        .fee()
                        .amount())
                .isEqualTo(money("10"));
        assertThat(MeterChecks.quote(island, MeterChecks.Kind.REREAD, meter)
                        .fee()
                        .amount())
                .isEqualTo(money("15"));
        assertThat(MeterChecks.cancelsFee(needles, MeterChecks.Kind.REREAD, Exact.of(-1)))
                .isTrue();
        assertThat(MeterChecks.cancelsFee(island, MeterChecks.Kind.REREAD, Exact.of(-1)))
                .isFalse();
        assertThat(MeterChecks.cancelsFee(island, MeterChecks.Kind.REREAD, Exact.of(1)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "vernon-gas, 1, true",
        "vernon-gas, -1.01, false",
        "island-energy-gas, 2, true",
        "island-energy-gas, 2.01, false"
    })
    void aNewMeterMustBeWithinTheBooksTolerance(String book, String error, boolean allowed) {
        assertThat(MeterChecks.mayInstall(ask(book, SHOP, "03-02"), Exact.of(error))
                        .allowed())
                .isEqualTo(allowed);
    }

    @Test
    void aMeterErrorReachesNoFurtherBackThanTheMeterButABillingErrorDoes() {
        Inquiry found = ask(VICTORVILLE, SHOP, "05-15");

        assertThat(Corrections.reach(found, fault(Corrections.Kind.SLOW, "-3", null))
                        .from())
                .isEqualTo(day("2025-02-01"));
        assertThat(Corrections.reach(found, fault(Corrections.Kind.OVERBILLED, "0", null))
                        .from())
                .isEqualTo(day("2023-05-15"));
        assertThat(Corrections.reach(found, fault(Corrections.Kind.FAST, "2", null))
                        .from())
                .isNull();
        assertThatThrownBy(() -> Corrections.reach(found, fault(Corrections.Kind.FAST, "3", day("05-16"))))
                .hasMessageContaining("after it was found");
    }

    @Test
    void trueUseIsWhatTheMeterWouldHaveShownHadItBeenRight() {
        assertThat(Corrections.trueUse(Exact.of(1040), fault(Corrections.Kind.FAST, "4", null)))
                .isEqualTo(Exact.of(1000));
        assertThat(Corrections.trueUse(Exact.of(700), fault(Corrections.Kind.SLOW, "30", null)))
                .isEqualTo(Exact.of(1000));
        assertThatThrownBy(() -> Corrections.trueUse(Exact.ZERO, fault(Corrections.Kind.SLOW, "100", null)))
                .hasMessageContaining("Give an estimate");
    }

    @ParameterizedTest
    @CsvSource({"needles-electric, 999.99, 12", "needles-electric, 1000, 18", "vernon-gas, 1000,"})
    void needlesGivesTwelveOrEighteenMonthsToPayAnUndercharge(String book, String amount, Integer months) {
        assertThat(Corrections.repayment(ask(book, HOME, "03-02"), money(amount))
                        .map(CorrectionTerms.Repayment::months))
                .isEqualTo(Optional.ofNullable(months));
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 2021-01-01, 2021-01-01, 2023-03-02",
        "victorville-electric, 2023-03-02, 2023-03-02,",
        "victorville-gas, 2021-01-01, 2023-03-02,",
        "vernon-gas, 2021-01-01, 2021-01-01,",
        "needles-electric, 2021-01-01, 2023-03-02,",
        "island-energy-gas, 2021-01-01, 2021-01-01, 2023-03-02"
    })
    void unauthorizedUseIsCutOffOrShownApartAtThreeYears(String book, String since, String from, String apart) {
        Corrections.UnauthorizedReach reach = Corrections.unauthorizedUse(ask(book, SHOP, "03-02"), day(since));

        assertThat(reach.from()).isEqualTo(day(from));
        assertThat(reach.apartBefore()).isEqualTo(apart == null ? null : day(apart));
    }

    @ParameterizedTest
    @CsvSource({
        "island-energy-gas, , 180.00",
        "island-energy-gas, legal-interest-percent=10, 100.00",
        "island-energy-gas, legal-interest-percent=25, 180.00",
        "victorville-gas, ,"
    })
    void unauthorizedUseBearsEighteenPercentAtIslandOrALowerLegalMaximum(String book, String given, String interest) {
        Inquiry inquiry = ask(book, SHOP, "03-02").withInputs(inputs(given));

        assertThat(Corrections.unauthorizedUseInterest(inquiry, money("1000"), day("2025-03-02"))
                        .map(Assessment::amount))
                .isEqualTo(Optional.ofNullable(interest).map(Money::of));
    }

    private static Corrections.Fault fault(Corrections.Kind kind, String error, LocalDate since) {
        return new Corrections.Fault(kind, Exact.of(error), since, day("2025-02-01"), false);
    }
}

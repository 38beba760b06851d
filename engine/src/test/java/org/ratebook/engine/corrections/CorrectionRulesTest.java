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
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.terms.CorrectionTerms;

class CorrectionRulesTest {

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
        RuleContext context = ask(book, SHOP, "03-02").withInputs(inputs(given));
        MeterCheckRules.MeterTestHistory meter =
                new MeterCheckRules.MeterTestHistory(day(installed), tested == null ? null : day(tested), true);

        Assessment quoted =
                MeterCheckRules.quote(context, MeterCheckRules.Kind.TEST, meter).fee();

        assertThat(quoted == null ? null : quoted.amount().toString()).isEqualTo(fee);
        assertThat(MeterCheckRules.cancelsFee(context, MeterCheckRules.Kind.TEST, Exact.of("-2")))
                .isFalse();
        assertThat(MeterCheckRules.cancelsFee(context, MeterCheckRules.Kind.TEST, Exact.of("-2.01")))
                .isTrue();
    }

    @Test
    void aRereadIsFreeAtNeedlesAfterAnyMisreadButAtIslandOnlyAfterOneTooHigh() {
        RuleContext needles = ask(NEEDLES, HOME, "02-09");
        RuleContext island = ask(ISLAND, HOME, "02-09");
        MeterCheckRules.MeterTestHistory meter = new MeterCheckRules.MeterTestHistory(day("2020-01-01"), null, false);

        assertThat(MeterCheckRules.quote(needles, MeterCheckRules.Kind.REREAD, meter)
                        .doBy())
                .isEqualTo(day("02-24"));
        assertThat(MeterCheckRules.quote(needles, MeterCheckRules.Kind.REREAD, meter)
                        .fee()
                        .amount())
                .isEqualTo(money("10"));
        assertThat(MeterCheckRules.quote(island, MeterCheckRules.Kind.REREAD, meter)
                        .fee()
                        .amount())
                .isEqualTo(money("15"));
        assertThat(MeterCheckRules.cancelsFee(needles, MeterCheckRules.Kind.REREAD, Exact.of(-1)))
                .isTrue();
        assertThat(MeterCheckRules.cancelsFee(island, MeterCheckRules.Kind.REREAD, Exact.of(-1)))
                .isFalse();
        assertThat(MeterCheckRules.cancelsFee(island, MeterCheckRules.Kind.REREAD, Exact.of(1)))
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
        assertThat(MeterCheckRules.mayInstall(ask(book, SHOP, "03-02"), Exact.of(error))
                        .allowed())
                .isEqualTo(allowed);
    }

    @Test
    void aMeterErrorReachesNoFurtherBackThanTheMeterButABillingErrorDoes() {
        RuleContext found = ask(VICTORVILLE, SHOP, "05-15");

        assertThat(CorrectionRules.correctionPeriod(found, fault(CorrectionRules.Kind.SLOW, "-3", null))
                        .from())
                .isEqualTo(day("2025-02-01"));
        assertThat(CorrectionRules.correctionPeriod(found, fault(CorrectionRules.Kind.OVERBILLED, "0", null))
                        .from())
                .isEqualTo(day("2023-05-15"));
        assertThat(CorrectionRules.correctionPeriod(found, fault(CorrectionRules.Kind.FAST, "2", null))
                        .from())
                .isNull();
        assertThatThrownBy(() ->
                        CorrectionRules.correctionPeriod(found, fault(CorrectionRules.Kind.FAST, "3", day("05-16"))))
                .hasMessageContaining("after it was found");
    }

    @Test
    void trueUseIsWhatTheMeterWouldHaveShownHadItBeenRight() {
        assertThat(CorrectionRules.trueUse(Exact.of(1040), fault(CorrectionRules.Kind.FAST, "4", null)))
                .isEqualTo(Exact.of(1000));
        assertThat(CorrectionRules.trueUse(Exact.of(700), fault(CorrectionRules.Kind.SLOW, "30", null)))
                .isEqualTo(Exact.of(1000));
        assertThatThrownBy(() -> CorrectionRules.trueUse(Exact.ZERO, fault(CorrectionRules.Kind.SLOW, "100", null)))
                .hasMessageContaining("Give an estimate");
    }

    @ParameterizedTest
    @CsvSource({"needles-electric, 999.99, 12", "needles-electric, 1000, 18", "vernon-gas, 1000,"})
    void needlesGivesTwelveOrEighteenMonthsToPayAnUndercharge(String book, String amount, Integer months) {
        assertThat(CorrectionRules.repayment(ask(book, HOME, "03-02"), money(amount))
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
        CorrectionRules.UnauthorizedUsePeriod reach =
                CorrectionRules.unauthorizedUse(ask(book, SHOP, "03-02"), day(since));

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
        RuleContext context = ask(book, SHOP, "03-02").withInputs(inputs(given));

        assertThat(CorrectionRules.unauthorizedUseInterest(context, money("1000"), day("2025-03-02"))
                        .map(Assessment::amount))
                .isEqualTo(Optional.ofNullable(interest).map(Money::of));
    }

    private static CorrectionRules.Fault fault(CorrectionRules.Kind kind, String error, LocalDate since) {
        return new CorrectionRules.Fault(kind, Exact.of(error), since, day("2025-02-01"), false);
    }
}

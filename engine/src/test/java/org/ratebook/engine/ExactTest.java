package org.ratebook.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTest {
    @ParameterizedTest
    @CsvSource({"0.005, 0.01", "-0.005, -0.01", "0.00499999, 0.00", "2.675, 2.68", "-2.665, -2.67"})
    void halfACentRoundsAwayFromZero(String amount, String cents) {
        assertThat(Exact.of(amount).toMoney()).isEqualTo(Money.of(cents));
    }

    @Test
    void aShareThatNeverEndsStillLandsOnTheHalfCent() {
        assertThat(Exact.of(1, 3).times(Exact.of("0.015")).toMoney()).isEqualTo(Money.of("0.01"));
    }

    @Test
    void equalValuesAreEqualHoweverTheyWereWritten() {
        assertThat(Exact.of(1, 3).times(Exact.of("1.5")))
                .isEqualTo(Exact.of("0.50"))
                .hasSameHashCodeAs(Exact.of(1, 2));
    }

    @Test
    void aPriceKeepsThePlacesThatTheTariffPrints() {
        assertThat(Exact.of("0.13730")).hasToString("0.13730");
        assertThat(Exact.of(2, -3)).hasToString("-0.6666666667");
    }

    @Test
    void dividingIsUndoneByMultiplying() {
        qt().withFixedSeed(1)
                .forAll(
                        longs().between(-1_000_000_000, 1_000_000_000),
                        longs().between(1, 400),
                        longs().between(1, 400))
                .check((amount, days, month) -> {
                    Exact price = Exact.of(BigDecimal.valueOf(amount, 5));
                    Exact share = Exact.of(days, month);
                    return price.dividedBy(share)
                            .times(share)
                            .plus(share)
                            .minus(share)
                            .equals(price);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "1,5", "", "NaN", "$5"})
    void onlyPlainDecimalsAreNumbers(String text) {
        assertThatThrownBy(() -> Exact.of(text)).isInstanceOf(Refusal.class).hasMessageContaining("is not a number");
    }

    @Test
    void moneyIsNeverRoundedOnTheWayIn() {
        assertThatThrownBy(() -> Money.of("1.005")).isInstanceOf(Refusal.class);
        assertThat(Money.of("-1234.5").display()).isEqualTo("-$1,234.50");
    }
}

package org.ratebook.engine.usage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
    private final Series.Builder readings = Series.builder("m", "kWh", Flow.FORWARD);

    @ParameterizedTest
    @ValueSource(
            longs = {1, 2_147_483_647, 2_147_483_648L, 5_000_000_000L, 5_000_000_001L, -2_147_483_649L, Long.MIN_VALUE})
    void noReadingLosesAMillionthHoweverLargeItIs(long large) {
        Series series = Series.even("m", "kWh", Flow.NET, 0, 900, new long[] {1000, 2000, 3000, 4000, large});
        long[] sums = new long[1];
        long[] highs = new long[1];

        series.sumsAndHighs(0, new int[] {0, 5}, sums, highs);

        assertThat(series.millionths(4)).isEqualTo(large);
        assertThat(sums).containsExactly(10_000 + large);
        assertThat(highs).containsExactly(Math.max(4000, large));
    }

    @ParameterizedTest
    @ValueSource(longs = {536_870_910, 536_870_912, -536_870_911, -536_870_913, 2_147_483_646})
    void largeReadingsSideBySideDoNotOverflowTheirSum(long each) {
        long[] sums = new long[1];

        Series.even("m", "kWh", Flow.NET, 0, 900, new long[] {each, each, each, each})
                .sumsAndHighs(0, new int[] {0, 4}, sums, new long[1]);

        assertThat(sums).containsExactly(4 * each);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 5, 96})
    void aGapAfterEvenReadingsLeavesEachAtItsOwnTime(int even) {
        for (int i = 0; i < even + 100; i++) {
            readings.add(900L * (i < even ? i : i + 1), 900, i);
        }

        Series series = readings.build();

        assertThat(series.flaws()).containsExactly(new Flaw(Flaw.Kind.GAP, 900L * even, 900L * (even + 1)));
        assertThat(series.start(even - 1)).isEqualTo(900L * (even - 1));
        assertThat(series.end(even + 99)).isEqualTo(900L * (even + 101));
    }

    @Test
    void readingsInAnyOrderBecomeEven() {
        Series series =
                readings.add(1800, 900, 3).add(0, 900, 1).add(900, 900, 2).build();

        assertThat(series.step()).isEqualTo(900);
        assertThat(series.millionths(2)).isEqualTo(3);
        assertThat(series.flaws()).isEmpty();
    }

    @Test
    void eachKindOfFlawIsFoundWhereItLies() {
        readings.add(0, 900, 1).add(0, 900, 1);
        readings.add(1800, 900, 1).add(1800, 900, 2);
        readings.add(2400, 900, -1);
        readings.add(3300, 900, 1_000_000_000 * Series.MILLION);

        assertThat(readings.build().flaws())
                .containsExactly(
                        new Flaw(Flaw.Kind.REPEAT, 0, 900),
                        new Flaw(Flaw.Kind.GAP, 900, 1800),
                        new Flaw(Flaw.Kind.CONFLICT, 1800, 2700),
                        new Flaw(Flaw.Kind.NEGATIVE, 2400, 3300),
                        new Flaw(Flaw.Kind.OVERLAP, 2400, 2700),
                        new Flaw(Flaw.Kind.IMPOSSIBLE, 3300, 4200));
    }

    @Test
    void anHourLostBetweenDailyReadingsDoesNotStopABill() {
        Series series = readings.add(0, 86_400, 1).add(90_000, 86_400, 1).build();

        assertThat(series.flaws()).singleElement().matches(flaw -> !flaw.kind().stopsBill());
    }
}

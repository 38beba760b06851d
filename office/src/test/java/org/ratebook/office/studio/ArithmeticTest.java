package org.ratebook.office.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.office.studio.rules.RevenueSolver;

class ArithmeticTest {
    @Test
    void theSolverFindsTheFirstStepThatMeetsTheTargetInFewTrials() {
        List<BigDecimal> trials = new ArrayList<>();

        // A thousand charges of $10.00, which move a cent at a time: $10.44 is first reached at 4.35%.
        BigDecimal percent = RevenueSolver.solve(Money.of("10431.00"), trial -> {
            trials.add(trial);
            return new Money(1000
                    * Exact.of(trial)
                            .plus(Exact.of(100))
                            .dividedBy(Exact.of(10))
                            .toMoney()
                            .cents());
        });

        assertThat(percent).isEqualByComparingTo("4.35");
        assertThat(trials).hasSizeLessThan(15);
    }

    @Test
    void oneOddBillFallsInAnOpenBandAndDoesNotWidenTheRest() {
        ImpactDistribution spread =
                ImpactDistribution.of(new TreeMap<>(Map.of(-150L, 30L, 0L, 30L, 250L, 39L, 900_000L, 1L)));

        assertThat(spread.median()).isEqualByComparingTo("0");
        assertThat(spread.bands())
                .extracting(ImpactDistribution.Band::bills)
                .containsExactly(30L, 0L, 0L, 30L, 0L, 0L, 0L, 0L, 39L, 1L);
        assertThat(spread.bands().get(9)).isEqualTo(new ImpactDistribution.Band(new BigDecimal("3.00"), null, 1));
    }
}

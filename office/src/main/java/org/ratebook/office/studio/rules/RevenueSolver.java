package org.ratebook.office.studio.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;

/** Finds the percentage that meets a revenue target. Each trial prices all history, so it takes as few as it can. */
public final class RevenueSolver {
    private RevenueSolver() {}

    /**
     * Returns the least percentage, to a hundredth, whose revenue reaches the target, or any that meets it exactly.
     * Revenue is nearly linear, so this interpolates. Rounded prices make it a step function, on which one end of the
     * bracket could stall, so the error at an end that is kept twice is halved (the Illinois method).
     *
     * @throws Refusal if no percentage in the range that can be set reaches it
     */
    public static BigDecimal solve(Money target, Function<BigDecimal, Money> revenue) {
        Money least = revenue.apply(RateProposal.LEAST_PERCENT);
        Money most = revenue.apply(RateProposal.MOST_PERCENT);
        if (target.compareTo(least) <= 0 || target.compareTo(most) > 0) {
            throw new Refusal(
                    "Moving these prices brings in between %s and %s, so it cannot meet %s"
                            .formatted(least.display(), most.display(), target.display()),
                    "Give the whole revenue wanted from these bills, not the increase; or move more prices.");
        }
        long low = RateProposal.LEAST_PERCENT.movePointRight(2).longValue();
        long high = RateProposal.MOST_PERCENT.movePointRight(2).longValue();
        long under = target.minus(least).cents();
        long over = most.minus(target).cents();
        for (int lastSide = 0; high - low > 1 && over > 0; ) {
            long step = Exact.of(under, under + over)
                    .times(Exact.of(high - low))
                    .toPlaces(0, RoundingMode.CEILING)
                    .longValue();
            long trial = Math.min(low + step, high - 1);
            long miss =
                    revenue.apply(BigDecimal.valueOf(trial, 2)).minus(target).cents();
            if (miss >= 0) {
                high = trial;
                over = miss;
                under = lastSide > 0 ? (under + 1) / 2 : under;
            } else {
                low = trial;
                under = -miss;
                over = lastSide < 0 ? (over + 1) / 2 : over;
            }
            lastSide = Long.signum(miss);
        }
        return BigDecimal.valueOf(high, 2);
    }
}

package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.rating.PeriodRates;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.rating.Rater;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.billing.rules.ExplainedLine;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.Editions;

/**
 * Prices periods, preparing the rates of each {@link PricingBasis} once. Create one for each job and share it between
 * threads. Both bill runs and the audit price with it.
 */
public final class PeriodPricing {
    /** Most runs have a few dozen bases. This bounds the memory of one in which every service is unlike the others. */
    private static final int MOST_KEPT = 2_000;

    private final Function<String, Edition> editions;
    private final Map<PricingBasis, Supplier<PeriodRates>> prepared = new ConcurrentHashMap<>();

    /** @param editions finds an edition by its key; for issued bills, {@link Editions#get} */
    public PeriodPricing(Function<String, Edition> editions) {
        this.editions = editions;
    }

    /** The period's charges, or a {@link Refusal} that names what is missing. */
    public RatedBill rate(PricingBasis basis, Usage usage) {
        if (prepared.size() > MOST_KEPT) {
            prepared.clear();
        }
        return prepared.computeIfAbsent(basis, this::prepare).get().rate(usage);
    }

    /** Null unless the schedule has a ratchet. */
    public @Nullable Map<String, BigDecimal> peaks(PricingBasis basis, Usage usage) {
        Map<String, BigDecimal> peaks =
                prepared.computeIfAbsent(basis, this::prepare).get().peaks(usage);
        return peaks.isEmpty() ? null : peaks;
    }

    /** A part's own lines, and then those that true up earlier estimates. */
    public List<ExplainedLine> lines(RatedBill own, List<TrueUp> trueUps) {
        List<ExplainedLine> lines = new ArrayList<>(own.lines().size());
        own.lines().forEach(line -> lines.add(ExplainedLine.of(line)));
        for (TrueUp trueUp : trueUps) {
            lines.addAll(ExplainedLine.differences(
                    rate(trueUp.basis(), Usage.of(trueUp.estimated())),
                    rate(trueUp.basis(), Usage.of(trueUp.revised()))));
        }
        return lines;
    }

    /** A refusal is cached too, since one missing value may stop a million services. */
    private Supplier<PeriodRates> prepare(PricingBasis basis) {
        Edition edition = editions.apply(basis.edition());
        try {
            PeriodRates rates =
                    Rater.prepare(edition.book(), basis.schedule(), basis.period(), basis.inputs(), edition.values());
            return () -> rates;
        } catch (Refusal refusal) {
            return () -> {
                throw refusal;
            };
        }
    }
}

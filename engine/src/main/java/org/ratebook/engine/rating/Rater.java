package org.ratebook.engine.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.Supported;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Charge;
import org.ratebook.engine.book.Schedule;
import org.ratebook.engine.calendar.TimeOfUse;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.usage.Usage;

/**
 * Where rating begins.
 *
 * <pre>{@code
 * PeriodRates july = Rater.prepare(book, "large", BillingPeriod.regular(from, to), inputs, values);
 * RatedBill bill = july.rate(Usage.of(kwh, kvarh));
 * }</pre>
 */
@Supported
public final class Rater {
    private Rater() {}

    /**
     * Resolves a schedule's prices, hours and proration for one period.
     *
     * @param inputs facts about the service, as text; one that is named like a value replaces it for all dates
     * @throws Refusal listing every input and value that is missing or malformed, or if the rates were not yet in force
     */
    public static PeriodRates prepare(
            Book book, String scheduleId, BillingPeriod period, Map<String, String> inputs, DatedValues values) {
        return prepare(book, scheduleId, period, inputs, values, null);
    }

    /**
     * The same, at the prices and values in force on {@code ratesAsOf} if that is given. Seasons and holidays are
     * still the period's own.
     */
    public static PeriodRates prepare(
            Book book,
            String scheduleId,
            BillingPeriod period,
            Map<String, String> inputs,
            DatedValues values,
            @Nullable LocalDate ratesAsOf) {
        Schedule schedule = book.schedule(scheduleId);
        List<Charge> charges = book.chargesOf(schedule);
        BillingDays days = new BillingDays(
                book, period, book.scope(inputs, values, period.from()), ratesAsOf, divisions(book, charges));
        requireInForce(scheduleId, charges, days.scope(0).date());
        Determinants determinants = new Determinants(days, book.quantitiesOf(schedule));
        List<Pricer> pricers = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Map<String, String> facts = new HashMap<>(inputs);
        facts.keySet()
                .removeIf(name ->
                        !book.inputs().containsKey(name) && !book.values().containsKey(name));
        Function<BillingPeriod, PeriodRates> earlier =
                month -> prepare(book, scheduleId, month, facts, values, ratesAsOf);
        for (Supplier<List<Pricer>> part : parts(charges, days, determinants, earlier)) {
            try {
                pricers.addAll(part.get());
            } catch (Refusal refusal) {
                problems.addAll(refusal.problems());
            }
        }
        Refusal.ifAny(problems);
        return new PeriodRates(days, pricers, determinants.ratcheted(), facts.size() < inputs.size());
    }

    /**
     * Prepares to compute one of a schedule's billing determinants over a whole period, whether or not a charge uses
     * it. The function throws a {@link Refusal} if the usage lacks the data.
     */
    @Internal
    public static Function<Usage, Exact> measuring(
            Book book,
            String scheduleId,
            String quantity,
            BillingPeriod period,
            Map<String, String> inputs,
            DatedValues values) {
        BillingDays days = new BillingDays(book, period, book.scope(inputs, values, period.from()), null, List.of());
        BillingDeterminant determinant =
                new Determinants(days, book.quantitiesOf(book.schedule(scheduleId))).of(quantity, days.during(null));
        return usage -> determinant.read(new MeteredUsage(days, usage, true)).value();
    }

    /** Each charge or tier is prepared on its own, so that one refusal can name all that is missing. */
    private static List<Supplier<List<Pricer>>> parts(
            List<Charge> charges,
            BillingDays days,
            Determinants determinants,
            Function<BillingPeriod, PeriodRates> earlier) {
        UnitPricers perUnit = new UnitPricers(days, determinants);
        SubtotalPricers onLines = new SubtotalPricers(days, determinants);
        List<Supplier<List<Pricer>>> parts = new ArrayList<>();
        for (Charge charge : charges) {
            if (charge instanceof Charge.Flat flat) {
                parts.add(() -> perUnit.flat(flat));
            } else if (charge instanceof Charge.Tiered tiered) {
                IntStream.range(0, tiered.tiers().size()).forEach(tier -> parts.add(() -> perUnit.tier(tiered, tier)));
            } else if (charge instanceof Charge.Percentage percentage) {
                parts.add(() -> onLines.percentage(percentage));
            } else if (charge instanceof Charge.Minimum minimum && minimum.isYearly()) {
                parts.add(() -> YearlyMinimum.of(minimum, charges.subList(0, charges.indexOf(minimum)), days, earlier));
            } else {
                parts.add(() -> onLines.minimum((Charge.Minimum) charge));
            }
        }
        return parts;
    }

    private static List<TimeOfUse> divisions(Book book, List<Charge> charges) {
        return charges.stream()
                .flatMap(charge -> charge instanceof Charge.PerUnit perUnit
                        ? book.timeOfUseWith(perUnit.during()).stream()
                        : Stream.empty())
                .distinct()
                .toList();
    }

    /** A schedule takes effect when all its prices have. A charge adopted later is given the price 0 until then. */
    private static void requireInForce(String scheduleId, List<Charge> charges, LocalDate first) {
        LocalDate begins = charges.stream()
                .flatMap(charge -> charge.prices().values().stream())
                .map(Dated::begins)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        if (first.isBefore(begins)) {
            throw new Refusal(
                    "the rates of '" + scheduleId + "' apply from " + begins + ", so there are none for " + first,
                    "Bill a later period, or price this one at the rates of a later date.");
        }
    }
}

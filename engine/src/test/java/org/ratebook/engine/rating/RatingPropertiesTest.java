package org.ratebook.engine.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.usage.Flow;
import org.ratebook.engine.usage.Series;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.book.Shelf;

/** What must hold for any load, over periods that cross seasons, price changes, clock changes and a leap day. */
class RatingPropertiesTest {
    private static final Book ELECTRIC = Shelf.standard().open("victorville-electric");
    private static final Book GAS = Shelf.standard().open("victorville-gas");

    /** One meter and period, drawn from a seed. */
    private record Case(PeriodRates rates, long start, long[] values, Random random) {
        static Case of(long seed) {
            Random random = new Random(seed);
            LocalDate from = LocalDate.of(2022, 7, 1).plusDays(random.nextInt(900));
            BillingPeriod period = BillingPeriod.regular(from, from.plusDays(1 + random.nextInt(45)));
            String schedule =
                    List.of("small", "small-tou", "medium", "large", "larger").get(random.nextInt(5));
            long start = from.atStartOfDay(ELECTRIC.zone()).toEpochSecond();
            long count = (period.to().atStartOfDay(ELECTRIC.zone()).toEpochSecond() - start) / 900;
            DatedValues values =
                    DatedValues.NONE.with("pcaf", from.plusDays(random.nextInt(30)), new BigDecimal("-0.00713"));
            return new Case(
                    Rater.prepare(ELECTRIC, schedule, period, Map.of(), values),
                    start,
                    random.longs(count, Series.MILLION, 90 * Series.MILLION).toArray(),
                    random);
        }

        RatedBill bill() {
            return bill(Series.even("m", "kWh", Flow.FORWARD, start, 900, values));
        }

        RatedBill bill(Series energy) {
            return rates.rate(Usage.of(energy, Series.even("m", "kVARh", Flow.FORWARD, start, 900, values)));
        }
    }

    @Test
    void theLinesSumToTheTotalAndEachIsItsQuantityTimesItsPrice() {
        forAnyCase(any -> {
            RatedBill bill = any.bill();

            assertThat(bill.lines().stream().map(Line::amount).reduce(Money.ZERO, Money::plus))
                    .isEqualTo(bill.total());
            assertThat(bill.lines()).allSatisfy(line -> {
                Exact off = line.quantity()
                        .times(line.price())
                        .minus(line.amount().exact())
                        .abs();
                assertThat(off).isLessThanOrEqualTo(Exact.of("0.005"));
                assertThat(line.clause()).isNotBlank();
                assertThat(line.steps()).hasSizeGreaterThan(1);
            });
        });
    }

    @Test
    void timeOfUseEnergySumsToMeteredEnergy() {
        forAnyCase(any -> assertThat(energyLines(any.bill()).map(Line::quantity).reduce(Exact.ZERO, Exact::plus))
                .isEqualTo(Exact.of(Arrays.stream(any.values()).sum(), Series.MILLION)));
    }

    @Test
    void theOrderOfRowsDoesNotMatter() {
        forAnyCase(any -> {
            List<Integer> rows = IntStream.range(0, any.values().length).boxed().collect(Collectors.toList());
            Collections.shuffle(rows, any.random());
            Series.Builder shuffled = Series.builder("m", "kWh", Flow.FORWARD);
            rows.forEach(row -> shuffled.add(any.start() + row * 900L, 900, any.values()[row]));

            assertThat(any.bill(shuffled.build()).lines())
                    .hasToString(any.bill().lines().toString());
        });
    }

    @Test
    void splittingAReadingChangesNothingThoughItTakesTheGeneralPath() {
        forAnyCase(any -> {
            Series.Builder split = Series.builder("m", "kWh", Flow.FORWARD);
            split.add(any.start(), 300, 7).add(any.start() + 300, 600, any.values()[0] - 7);
            IntStream.range(1, any.values().length)
                    .forEach(row -> split.add(any.start() + row * 900L, 900, any.values()[row]));

            assertThat(any.bill(split.build()).lines())
                    .hasToString(any.bill().lines().toString());
        });
    }

    @Test
    void moreUsageNeverLowersAnEnergyCharge() {
        forAnyCase(any -> {
            Map<String, Money> before =
                    energyLines(any.bill()).collect(Collectors.toMap(Line::description, Line::amount));
            any.random()
                    .ints(20, 0, any.values().length)
                    .forEach(row -> any.values()[row] += any.random().nextInt(50_000_000));

            assertThat(energyLines(any.bill()))
                    .allMatch(line -> line.amount().compareTo(before.get(line.description())) >= 0);
        });
    }

    @Test
    void moreGasNeverLowersATier() {
        BillingPeriod period = BillingPeriod.regular(LocalDate.of(2025, 1, 10), LocalDate.of(2025, 2, 11));
        PeriodRates rates = Rater.prepare(GAS, "commercial", period, Map.of("commodity", "0.5"), DatedValues.NONE);
        Function<Long, Map<String, Money>> lines =
                hundredths -> rates.rate(Usage.of(Map.of("therms", BigDecimal.valueOf(hundredths, 2)))).lines().stream()
                        .collect(Collectors.toMap(Line::description, Line::amount));

        qt().withFixedSeed(7)
                .withExamples(200)
                .forAll(longs().between(0, 400_000), longs().between(0, 60_000))
                .checkAssert((used, more) -> {
                    Map<String, Money> after = lines.apply(used + more);
                    lines.apply(used)
                            .forEach((name, amount) ->
                                    assertThat(after.get(name)).isGreaterThanOrEqualTo(amount));
                });
    }

    private static Stream<Line> energyLines(RatedBill bill) {
        return bill.lines().stream().filter(line -> line.category().equals("energy"));
    }

    private static void forAnyCase(Consumer<Case> property) {
        qt().withFixedSeed(2022)
                .withExamples(60)
                .forAll(longs().all())
                .checkAssert(seed -> property.accept(Case.of(seed)));
    }
}

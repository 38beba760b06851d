package org.ratebook.engine.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.engine.testing.Books.SHOP;
import static org.ratebook.engine.testing.Books.VICTORVILLE;
import static org.ratebook.engine.testing.Books.ask;
import static org.ratebook.engine.testing.Books.day;
import static org.ratebook.engine.testing.Books.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;

class EligibilityTest {

    @ParameterizedTest
    @CsvSource({
        "smaller, 20, 12, 20, ''",
        "smaller, 21, 1, 5, small",
        "small, 21, 2, 20, ''",
        "small-tou, 21, 3, 20, medium",
        "medium, 199, 3, 100, ''",
        "medium, 200, 3, 100, large",
        "medium, 20, 11, 21, ''",
        "medium, 20, 12, 21, small",
        "large, 500, 3, 300, ''",
        "large, 501, 3, 300, larger",
        "large, 199, 11, 200, ''",
        "large, 199, 12, 200, medium",
        "larger, 500, 11, 501, ''",
        "larger, 500, 12, 501, large"
    })
    void demandInEnoughOfTheLastTwelveMonthsMovesAService(String schedule, int kw, int months, int otherKw, String to) {
        List<Eligibility.BilledMonth> history = new ArrayList<>(months(6, 9999, 100));
        history.addAll(months(12 - months, otherKw, 100));
        history.addAll(months(months, kw, 100));

        assertThat(Eligibility.crossed(ask(VICTORVILLE, SHOP, "03-02"), schedule, history).stream()
                        .map(limit -> limit.moveTo().get(0))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(to);
    }

    @ParameterizedTest
    @CsvSource({"12, 200, 0", "12, 201, 1", "11, 900, 0"})
    void theSmallestScheduleIsLostByAYearAveragingOverTwoHundredKwh(int months, int kwh, int crossed) {
        List<Eligibility.BilledMonth> history =
                Collections.nCopies(months, new Eligibility.BilledMonth(null, Exact.of(kwh)));

        assertThat(Eligibility.crossed(ask(VICTORVILLE, SHOP, "03-02"), "smaller", history))
                .hasSize(crossed);
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, commercial, pumping, pump-hp=6 pumping-percent=70, 0",
        "victorville-electric, commercial, pumping, pump-hp=6.5, 1",
        "victorville-electric, commercial, pumping, pumping-percent=69, 1",
        "needles-electric, residential, rate-two, , 1",
        "island-energy-gas, residential, gs-2, , 0",
        "island-energy-gas, municipal, gs-2, , 1"
    })
    void someLimitsAreOnTheServiceItself(
            String book, String customerClass, String schedule, String given, int crossed) {
        assertThat(Eligibility.crossed(
                        ask(book, customerClass, "03-02").withInputs(inputs(given)), schedule, List.of()))
                .hasSize(crossed);
    }

    @ParameterizedTest
    @CsvSource({
        "victorville-electric, 2, , false, false, 02-15",
        "victorville-electric, 3, , false, true, 02-15",
        "victorville-gas, 20, 2025-03-03, false, false, 02-15",
        "victorville-gas, 20, 2025-03-02, false, true, 02-15",
        "vernon-gas, 1, 2025-03-03, false, false, 02-15",
        "vernon-gas, 1, 2025-03-03, true, true, 02-15",
        "island-energy-gas, 0, 03-01, false, true, 03-15"
    })
    void aCustomerMayElectOnceAYearUnlessOperationsChanged(
            String book, int periods, String last, boolean changed, boolean allowed, String from) {
        Eligibility.Change change = Eligibility.elect(
                ask(book, SHOP, "03-02"),
                new Eligibility.Request(
                        periods, last == null ? null : day(last), false, changed, true, day("02-15"), day("03-15")));

        assertThat(change.verdict().allowed()).isEqualTo(allowed);
        assertThat(change.from()).isEqualTo(day(from));
    }

    // Small: 3 x (17.30 + 2.85%). Medium: 2 x (197.72 + 2.85%). Gas: 11 + 11 x 14 / 28. Island: days x the basic fee.
    @ParameterizedTest
    @CsvSource({
        "victorville-electric, small, 04-01, 53.37",
        "victorville-electric, medium, 03-01, 406.72",
        "victorville-electric, traffic-control, 03-01,",
        "victorville-gas, commercial, 02-15, 16.50",
        "island-energy-gas, gs-2, 02-15, 6.75",
        "island-energy-gas, gs-1, 2027-01-01, 182.50",
        "island-energy-gas, gs-1, 2027-01-02,",
        "needles-electric, rate-one, 03-01,"
    })
    void resumingWithinTwelveMonthsOfNewYearCostsTheIdleBills(String book, String schedule, String on, String charge) {
        assertThat(ResumptionCharge.charge(ask(book, SHOP, on), schedule, day("01-01"))
                        .map(Assessment::amount))
                .isEqualTo(Optional.ofNullable(charge).map(Money::of));
    }

    private static List<Eligibility.BilledMonth> months(int count, int kw, int kwh) {
        return Collections.nCopies(count, new Eligibility.BilledMonth(Exact.of(kw), Exact.of(kwh)));
    }
}

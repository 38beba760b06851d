package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.office.portal.rules.BillEstimator;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.annotation.Autowired;

class PublicRatesTest extends PortalTest {
    private static final String HOME = "/portal/rates/needles-electric/rate-one";

    @Autowired
    TariffLibrary library;

    @Test
    void onlyTheBooksThatThisOfficeBillsByAreShown() {
        town.account("1001");

        assertThat(visitor().get("/portal/rates").text()).contains("Needles").doesNotContain("Victorville");
        assertThat(visitor().get("/portal/rates/victorville-electric/small").status())
                .isEqualTo(404);
        assertThat(visitor().get("/portal/rates/needles-electric/none").status())
                .isEqualTo(404);
    }

    @Test
    void thePricesAreThoseInForceToday() {
        town.account("1001");
        assertThat(visitor().get(HOME).text()).contains("Energy per kWh · 6C-3-2A $0.12");
        today("2024-01-31");
        assertThat(visitor().get(HOME).text()).contains("Energy per kWh · 6C-3-2A $0.10");
        assertThat(visitor().get(HOME + "?estimate=true&answer.kwh=1,000").text())
                .contains("about $110.00");
    }

    @Test
    void aVisitorCannotSetAPriceAndIsToldOfMistakesInPlainWords() {
        town.account("1001");

        assertThat(visitor()
                        .get(HOME + "?estimate=true&answer.kwh=500&answer.rate-one.energy-price=0")
                        .text())
                .contains("about $70.00");
        assertThat(visitor().get(HOME + "?estimate=true&answer.kwh=-5").text()).contains("-5 is too low");
        assertThat(visitor()
                        .get(HOME + "?estimate=true&answer.kwh=99999999999999999999")
                        .status())
                .isEqualTo(200);
        assertThat(visitor()
                        .get(
                                "/portal/rates/needles-electric/rate-two?estimate=true&answer.kwh=5&answer.connected-load-hp=5")
                        .text())
                .contains("Not set yet", "cannot estimate");
    }

    @Test
    void everyShippedScheduleCanBeEstimatedFromWhatItsFormAsks() {
        for (String id : library.ids()) {
            Book book = library.book(id);
            DatedValues values = DatedValues.NONE;
            for (String name : book.values().keySet()) {
                values = values.with(
                        name,
                        LocalDate.parse("2024-03-01"),
                        Objects.requireNonNullElse(book.values().get(name).min(), BigDecimal.ZERO)
                                .max(new BigDecimal("0.01")));
            }
            Edition edition = new Edition("", "", book, values);
            for (String schedule : book.schedules().keySet()) {
                BillEstimator estimator = BillEstimator.of(edition, schedule, clock.today());
                Map<String, String> answers = new HashMap<>();
                estimator.use().keySet().forEach(name -> answers.put(name, "100"));
                estimator.facts().forEach((name, input) -> {
                    if (input.defaultValue() == null) {
                        answers.put(
                                name,
                                input.choices().isEmpty()
                                        ? "1"
                                        : input.choices().get(0));
                    }
                });

                BillEstimator.Estimate estimate = estimator.estimate(answers);
                assertThat(estimate.problems()).as("%s %s", id, schedule).isEmpty();
                assertThat(estimate.bill().total().signum()).isPositive();
            }
        }
    }
}

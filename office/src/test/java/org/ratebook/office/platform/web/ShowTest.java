package org.ratebook.office.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Permission;

class ShowTest {
    @Test
    void valuesAreShownAsPeopleWriteThem() {
        assertThat(Stream.of(
                                Money.of("-1250.5"),
                                new BigDecimal("1200.500"),
                                Exact.of(2, 3),
                                Permission.RUN_BILLS,
                                null)
                        .map(Show::text))
                .containsExactly("-$1,250.50", "1,200.5", "0.666667", "Run bills", "");
        assertThat(Show.price(new BigDecimal("0.14581"))).isEqualTo("$0.14581");
        assertThat(Show.period(LocalDate.of(2023, 12, 5), LocalDate.of(2024, 1, 5)))
                .isEqualTo("Dec 5, 2023 – Jan 5, 2024");
    }
}

package org.ratebook.engine.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.formats.book.Shelf;

class PriceChangeTest {
    @Test
    void comparingVersionsPointsOutThePricesThatLookSwapped() {
        List<PriceChange> changes = PriceChange.between(
                Shelf.standard().open("victorville-electric"), LocalDate.of(2022, 12, 31), LocalDate.of(2023, 1, 1));

        assertThat(changes)
                .filteredOn(PriceChange::outlier)
                .extracting(PriceChange::schedule)
                .containsExactlyInAnyOrder("traffic-control", "pumping");
    }
}

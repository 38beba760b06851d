package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class CatchingUpTest {
    @Test
    void theServerCatchesUpOnAMonthButLeavesOlderHistoryToStaff() {
        assertThat(CollectionsConfiguration.closesAutomatically(day("03-11"), day("03-10")))
                .isFalse();
        assertThat(CollectionsConfiguration.closesAutomatically(day("03-10"), day("03-10")))
                .isTrue();
        assertThat(CollectionsConfiguration.closesAutomatically(day("02-10"), day("03-10")))
                .isTrue();
        assertThat(CollectionsConfiguration.closesAutomatically(day("02-09"), day("03-10")))
                .isFalse();
    }

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2024-" + monthAndDay);
    }
}

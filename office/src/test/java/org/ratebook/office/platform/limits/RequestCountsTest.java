package org.ratebook.office.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RequestCountsTest {
    @Test
    void theCountBeginsAgainEachMinute() {
        RequestCounts counts = new RequestCounts();
        Instant noon = Instant.parse("2024-01-01T12:00:00Z");

        assertThat(Stream.of(0, 59, 60).map(second -> counts.add("a", noon.plusSeconds(second))))
                .containsExactly(1, 2, 1);
    }
}

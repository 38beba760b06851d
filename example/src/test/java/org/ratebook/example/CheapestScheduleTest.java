package org.ratebook.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.formats.book.Shelf;

class CheapestScheduleTest {
    @Test
    void anIdleMeterCostsLeastWhereTheMonthlyChargeIsLowest(@TempDir Path folder) throws IOException {
        LocalDate from = LocalDate.of(2023, 7, 1);
        String rows = IntStream.range(0, 30 * 96)
                .mapToObj(i -> from.atStartOfDay().plusMinutes(15L * i) + ",0\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("idle.csv"), "start,kwh\n" + rows);
        Book book = Shelf.standard().open("victorville-electric");

        var offers = CheapestSchedule.rank(
                book, List.of("smaller", "small"), BillingPeriod.regular(from, from.plusDays(30)), file);

        // $17.30 and $61.76 a month, each with 2.85% for public purposes.
        assertThat(offers)
                .map(offer -> offer.schedule() + " " + offer.total())
                .containsExactly("small 17.79", "smaller 63.52");
    }
}

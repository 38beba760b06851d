package org.ratebook.engine.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.usage.Usage;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.book.Shelf;

/** A sixth utility, of another trade, needs nothing but its folder. */
class WaterUtilityTest {
    private static final String FOLDER = "src/test/resources/books/invented-water";

    private final Book book = Shelf.standard().open(FOLDER);

    @Test
    void aWaterBillHasTiersAndAChargeByMeterSize() {
        BillingPeriod june = BillingPeriod.regular(LocalDate.of(2025, 6, 1), LocalDate.of(2025, 7, 1));

        RatedBill bill = Rater.prepare(
                        book, "home", june, Map.of("meter-size", "1", "gallons", "14500"), DatedValues.NONE)
                .rate(Usage.NONE);

        assertThat(bill.lines())
                .map(Line::toString)
                .containsExactly(
                        "Meter charge 31.25",
                        "Water, indoor 12.60",
                        "Water, outdoor 20.40",
                        "Water, excess 14.75",
                        "Drought surcharge 4.78");
        assertThat(bill.total()).isEqualTo(Money.of("83.78"));
    }

    @Test
    void itsOwnExamplesHold() {
        assertThat(book.examples()).isNotEmpty();
        assertThat(BookReader.of(Shelf.standard().files(FOLDER)).failedExamples())
                .isEmpty();
    }
}

package org.ratebook.engine.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Example;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.book.Shelf;

class WorkedExamplesTest {
    static List<String> ids() {
        return Shelf.standard().ids();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyWorkedExampleAgreesWithItsBook(String id) {
        assertThat(BookReader.of(Shelf.standard().files(id)).failedExamples()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyScheduleHasAWorkedBill(String id) {
        Book book = Shelf.standard().open(id);

        assertThat(book.examples().stream()
                        .flatMap(example ->
                                example instanceof Example.OfBill bill ? Stream.of(bill.schedule()) : Stream.empty()))
                .containsAll(book.schedules().keySet());
    }
}

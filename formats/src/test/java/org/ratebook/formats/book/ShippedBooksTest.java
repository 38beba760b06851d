package org.ratebook.formats.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;

class ShippedBooksTest {
    static List<String> ids() {
        return Shelf.standard().ids();
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.MethodSource("ids")
    void everyWorkedExampleAgreesWithItsBook(String id) {
        assertThat(BookReader.failedExamples(Shelf.standard().files(id))).isEmpty();
    }
}

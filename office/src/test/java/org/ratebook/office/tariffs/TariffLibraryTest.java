package org.ratebook.office.tariffs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.tariffs.pages.PriceTable;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;

class TariffLibraryTest extends OfficeTest {
    private static final String SIXTH = """
            id: sixth
            name: Sixth electric service
            utility: City of Sixth
            zone: America/Denver
            schedules:
              flat:
                name: Flat
                clause: Part 1
                charges:
                  - {name: Service, per: bill, price: %s, clause: Part 1}
            """;

    @Autowired
    TariffLibrary library;

    @Autowired
    Editions editions;

    @Autowired
    RateFactors values;

    @Test
    void aFolderNamedInPlaceOfAnIdBecomesTheOfficesOwnBook(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("book.yaml"), SIXTH.formatted("9.00"));

        assertThat(library.resolve(folder.toString())).isEqualTo("sixth");
        assertThat(library.resolve(folder.toString())).isEqualTo("sixth");

        assertThat(library.ids()).contains("sixth", "vernon-gas");
        assertThat(library.adoptions("sixth")).hasSize(1);
    }

    @Test
    void namingAFolderNeverReplacesABookOfTheSameId(@TempDir Path folder) throws IOException {
        library.adopt(sixth("9.00"), "Resolution 1");
        Files.writeString(folder.resolve("book.yaml"), SIXTH.formatted("1.00"));

        assertThatThrownBy(() -> library.resolve(folder.toString()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("add-book");
    }

    @Test
    void theLatestAdoptionIsCurrentAndAKeptEditionStaysAsItWas() {
        library.adopt(sixth("9.00"), "Resolution 1");
        Edition first = library.edition("sixth");
        editions.store(first);

        library.adopt(sixth("11.00"), "Resolution 2");

        assertThat(price(library.book("sixth"))).isEqualTo("11.00");
        assertThat(price(editions.get(first.key()).book())).isEqualTo("9.00");
        assertThat(library.adoptions("sixth"))
                .extracting(Adoption::authority)
                .containsExactly("Resolution 2", "Resolution 1");
    }

    @Test
    void aKeptEditionHoldsItsValuesAfterTheyAreCorrected() {
        LocalDate january = LocalDate.parse("2024-01-01");
        values.set(new RateFactor("vernon-gas", "commodity", january, new BigDecimal("0.6100")));
        Edition before = library.edition("vernon-gas");
        editions.store(before);

        values.set(new RateFactor("vernon-gas", "commodity", january, new BigDecimal("0.65")));

        assertThat(library.edition("vernon-gas").key()).isNotEqualTo(before.key());
        assertThat(editions.get(before.key()).values()).isEqualTo(before.values());
        assertThat(before.firstDayWithout("commodity", january, january.plusMonths(2)))
                .contains(january.plusMonths(1));
    }

    @Test
    void importingValuesAgainChangesOnlyWhatDiffers() {
        String file = "book,name,from,value\nvernon-gas,commodity,2024-01-01,0.61\nVernon-Gas,PGA,2024-01-01,%s\n";

        assertThat(importText("values", file.formatted("-0.02"))).isEqualTo(new ImportResult(2, 0, 0));
        assertThat(importText("values", file.formatted("-0.020"))).isEqualTo(new ImportResult(0, 0, 2));
        assertThat(importText("values", file.formatted("0.03"))).isEqualTo(new ImportResult(0, 1, 1));
    }

    @Test
    void aFileWithBadValuesIsRefusedWholeWithEachLine() {
        assertThatThrownBy(() -> importText("values", """
                book,name,from,value
                vernon-gas,commodity,2024-01-01,0.61
                vernon-gas,comodity,2024-02-01,0.61
                vernon,commodity,2024-02-01,0.61
                victorville-gas,energy-factor,2024-02-01,1.2
                vernon-gas,commodity,2024-01-01,0.62
                """))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "line 3: vernon-gas has no value 'comodity'. Did you mean 'commodity'?",
                                "line 4: the office has no book 'vernon'",
                        "line 5: 1.2 is too high", "line 6: commodity from 2024-01-01 is 0.62 here");
        assertThat(values.of("vernon-gas")).isEmpty();
    }

    @Test
    void everyPageOfEveryBookOpens() {
        for (String id : library.ids()) {
            Stream.concat(
                            Stream.of("", "/values", "/rules", "/readings", "/text"),
                            library.book(id).schedules().keySet().stream().map(schedule -> "/schedules/" + schedule))
                    .forEach(part -> assertThat(
                                    as(Role.AUDITOR).get("/books/" + id + part).status())
                            .as(id + part)
                            .isEqualTo(200));
        }
        assertThat(as(Role.AUDITOR)
                        .get("/books/victorville-electric/schedules/small")
                        .text())
                .contains("From Jan 1, 2023", "$0.18943 $0.20117 Small, part C", "2.85%");
        assertThat(as(Role.AUDITOR).get("/books/nowhere").status()).isEqualTo(404);
    }

    @Test
    void aManagerSetsAndRemovesAValueAndAClerkMayNot() {
        String[] form = {"name", "commodity", "from", "2024-03-01", "value", "0.7125"};
        today("2024-03-15");

        assertThat(as(Role.CLERK).post("/books/vernon-gas/values", form).status())
                .isEqualTo(403);
        assertThat(as(Role.MANAGER).post("/books/vernon-gas/values", form).text())
                .contains("The value is saved");
        assertThat(as(Role.CLERK).get("/values").text()).contains("0.7125");
        assertThat(as(Role.CLERK)
                        .get("/api/v1/books/vernon-gas/values")
                        .json()
                        .at("/0/value")
                        .asString())
                .isEqualTo("0.7125");

        as(Role.MANAGER).post("/books/vernon-gas/values/remove", "name", "commodity", "from", "2024-03-01");
        assertThat(values.of("vernon-gas")).isEmpty();
    }

    private static BookFiles sixth(String price) {
        return BookFiles.of(Map.of("book.yaml", SIXTH.formatted(price)));
    }

    private static String price(Book book) {
        return PriceTable.of(book, book.schedule("flat"))
                .rows()
                .get(0)
                .prices()
                .get(0)
                .substring(1);
    }
}

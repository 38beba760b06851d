package org.ratebook.formats.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Example;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.formula.Formula;
import org.ratebook.formats.table.InputFile;

class BookPricesTest {
    private static final String BOOK = """
            id: town
            name: Town 🔌 power # a character of two UTF-16 units comes before every price
            utility: Town
            zone: UTC
            quantities:
              kwh: {metered: kWh, label: Energy, clause: Rule 1}
            schedules:
              home:
                name: Home
                clause: R
                charges:
                  - {name: Meter, per: month, price: "12.00", clause: "R, part 1"} # by the month
                  - name: Energy
                    per: kwh
                    tiers:
                      - {up-to: 500, price: &low 0.10}
                      - price:
                          2023-01-01: 0.12 # Resolution 1
                          2024-01-01: 0.13
                    # The clause follows.
                    clause: R, part 2
                  - {name: Pumps, per: kwh, price: *low, clause: "R, part 3"}
            examples:
              - name: Old
                schedule: home
                from: 2024-01-01
                to: 2024-02-01
                set: {kwh: 0}
                total: 12.00
                working: >
                  The meter alone.
              - {name: Kept, schedule: home, from: 2024-01-01, to: 2024-02-01, set: {kwh: 10}, total: 14.00}
            """;

    private final BookPrices prices = BookPrices.of(BookFiles.of(Map.of("book.yaml", BOOK)));

    @Test
    void aNewPriceReplacesItsOwnTextAndNothingElse() {
        BookPrices changed = prices.with(Map.of("home/Meter", always("13.50")));

        assertThat(changed.files().files()).containsEntry("book.yaml", BOOK.replace("\"12.00\"", "13.50"));
        assertThat(changed.filesChangedOtherwise(prices)).isEmpty();
    }

    @Test
    void aCommentAmongAPricesDatesOutlivesThem() {
        BookPrices changed = prices.with(Map.of("home/Energy, tier 2", always("max(0.14, 0.1)")));

        assertThat(changed.files().files().get("book.yaml"))
                .contains("# Resolution 1", "\"max(0.14, 0.1)\"\n        # The clause follows.")
                .doesNotContain("2023-01-01");
        assertThat(changed.filesChangedOtherwise(prices)).isEmpty();
    }

    @Test
    void pricesThatShareAnAnchorMoveTogetherOrNotAtAll() {
        assertThat(prices.with(Map.of("home/Energy, tier 1", always("0.11"), "home/Pumps", always("0.11")))
                        .files()
                        .files())
                .containsEntry("book.yaml", BOOK.replace("&low 0.10", "&low 0.11"));
        assertThatThrownBy(() -> prices.with(Map.of("home/Pumps", always("0.11"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("line 16", "alias");
    }

    @Test
    void anExampleIsRetiredAsAComment() {
        BookFiles files = prices.withoutExamples(Set.of("Old"), "Superseded:");

        assertThat(BookReader.read(files).examples()).extracting(Example::name).containsExactly("Kept");
        assertThat(files.files().get("book.yaml"))
                .contains("# Superseded:\n#   - name: Old\n", "#       The meter alone.\n");
        assertThat(BookPrices.of(files).filesChangedOtherwise(prices)).containsExactly("book.yaml");
    }

    @Test
    void everyPriceOfEveryShippedBookCanBeRewrittenAndPutBack() {
        for (String id : Shelf.standard().ids()) {
            BookPrices book = BookPrices.of(Shelf.standard().files(id));
            Map<String, Dated<Formula>> original =
                    book.all().values().stream().collect(Collectors.toMap(StatedPrice::key, StatedPrice::versions));

            assertThat(book.atLatest().all().values())
                    .isNotEmpty()
                    .noneMatch(price -> price.versions().isDated());
            assertThat(book.atLatest().with(original).files()).as(id).isEqualTo(book.files());
        }
    }

    @Test
    void anArchiveGivesBackTheBookWithoutWhatAnEditorLeftInIt() {
        byte[] zip = BookArchive.write(
                "town",
                Map.of(
                        "book.yaml",
                        "\uFEFFid: town\r\n",
                        "more/a.yaml",
                        "a",
                        ".hidden.yaml",
                        "b",
                        "notes.txt",
                        "c",
                        "../out.yaml",
                        "d"));

        assertThat(BookArchive.read(InputFile.of("town.zip", zip), Set.of()))
                .isEqualTo(Map.of("book.yaml", "id: town\n", "more/a.yaml", "a"));
    }

    private static Dated<Formula> always(String formula) {
        return Dated.always(Formula.parse(formula));
    }
}

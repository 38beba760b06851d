package org.ratebook.office.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.office.collections.ClausesTest.Tariff.VERNON;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.Shelf;
import org.ratebook.office.tariffs.TariffLibrary;

/** Terms that no shipped book uses, tried on a copy of Vernon's. */
class ModifiedTermsTest extends ClausesTest {

    /** January and February are $100 each, and February's bill also asks for January's late charge of $5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            first: []            | 03-25 | 30.00  | bill 02-01 30.00                          | 1 70.00, 2 105.00
            first: [late-charge] | 03-25 | 30.00  | bill 02-01 25.00, late-charge 02-22 5.00  | 1 75.00, 2 100.00
            first: [late-charge] | 03-10 | 30.00  | bill 02-01 30.00                          | 1 70.00, 2 105.00
            within-bill: []      | 03-10 | 103.00 | bill 02-01 100.00, late-charge 02-22 3.00 | 2 102.00
            within-bill: [bill]  | 03-10 | 103.00 | bill 02-01 100.00, bill 03-01 3.00        | 2 102.00
            """)
    void aBookOrdersHowAPaymentIsAppliedButWhatIsPastDueComesFirst(
            String order, String on, String amount, String applied, String open) {
        adopt("", "terms:\n", "terms:\n  payments: {" + order + ", clause: P.1}\n");
        String shop = shop(VERNON);
        bill("02-01");
        billFebruary();
        clock.set(day(on));
        pay(shop, on, amount);

        assertThat(jdbc.sql("""
                        select e.kind || to_char(e.date, ' MM-DD ') || sum(a.amount) from payment_application a
                        join ledger_entry e on e.id = a.charge_id group by e.id having sum(a.amount) <> 0 order by e.date""").query(String.class).list()).containsExactly(applied.split(", "));
        assertThat(exportText("open-items")
                        .lines()
                        .map(line -> line.split(",", -1))
                        .filter(row -> row[1].matches("\\d+"))
                        .map(row -> row[1] + " " + row[4]))
                .containsExactlyInAnyOrder(open.split(", "));
    }

    @Test
    void noticesStartByThemselvesWhenAProtectedSeasonEnds() {
        adopt(
                """
                seasons:
                  cold: {dates: November 1 to March 10, clause: W.1}
                  mild: {dates: March 11 to October 31, clause: W.1}
                """,
                "    protections:\n",
                "    protections:\n      - {when: cold, says: Service stays on in the cold, clause: W.2}\n");
        String shop = shop(VERNON);
        bill("02-01");

        liveThrough("03-10");
        assertThat(notices(shop)).isEmpty();
        assertThat(lateCharges(shop)).containsExactly("02-22 5.00");
        assertThat(lawfulFrom(shop, "03-07")).contains("W.2");
        liveThrough("03-21");
        assertThat(notices(shop))
                .as("ten days, and three on which the office is closed")
                .containsExactly("03-11 shut-off 03-25");
        give(shop, "03-21", "final", Delivery.DELIVERY);
        assertThat(lawfulFrom(shop, "03-21")).isEqualTo("03-25");
        assertThat(lawfulFrom(shop, "11-04")).contains("W.2");
    }

    private void adopt(String heading, String old, String replacement) {
        Map<String, String> files =
                new HashMap<>(Shelf.standard().files(VERNON.book).files());
        files.compute("collections.yaml", (name, text) -> heading + text.replace(old, replacement));
        office().get(TariffLibrary.class).adopt(BookFiles.of(files), "With other terms");
    }
}

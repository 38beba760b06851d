package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * Billed history at a book's present prices and at a draft's.
 *
 * @param revision the draft's revision when the study was run
 * @param changes the prices that then differed
 * @param target the revenue that a percentage was solved for, if one was
 * @param solved that percentage
 */
public record RateStudy(
        int revision,
        LocalDate pricedOn,
        String bookName,
        String utility,
        List<PriceRow> changes,
        @Nullable Money target,
        @Nullable BigDecimal solved,
        BookComparison comparison) {
    /** Whether the draft, or the present price of something that it changes, is no longer what was studied. */
    public boolean outdated(RateDraft draft, List<PriceRow> rows) {
        return revision != draft.revision() || !prices(changes).equals(prices(rows));
    }

    private static List<List<String>> prices(List<PriceRow> rows) {
        return rows.stream()
                .filter(PriceRow::changed)
                .map(row -> List.of(row.key(), row.present(), row.proposed()))
                .toList();
    }
}

package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.formats.book.BookPrices;
import org.ratebook.formats.book.Shelf;
import org.ratebook.formats.table.InputFile;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.studio.files.ProposedValues;
import org.ratebook.office.studio.rules.BilledHistory;
import org.ratebook.office.studio.rules.ComparisonTotals;
import org.ratebook.office.studio.rules.PriceList;
import org.ratebook.office.studio.rules.Repricer;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Prices billed history under two books. It changes nothing, and must be called outside a transaction. */
@Component
public record BookComparisons(TariffLibrary library, BilledHistory history) {

    /** A comparison, with its impact on every account. */
    public record Result(BookComparison comparison, List<BillImpact> impacts) {}

    /**
     * Prices one book's bills under that book and under another. Each is given as an id or as a folder, whose book may
     * share an id with one of the office's; neither is stored. Both use the office's rate factors, and a folder
     * downloaded from a draft adds the factors that the draft proposes.
     *
     * @param latestPrices whether each book's last prices hold for every period, in place of those of its dates
     * @throws Refusal if there are bills and none can be priced
     */
    public Result compare(String book, String with, TestPeriod period, boolean latestPrices, Progress progress) {
        period.checked();
        TariffCatalog catalog = library.catalog();
        PriceList before = open(book, DatedValues.NONE, catalog);
        PriceList after = open(with, before.supplied(), catalog);
        return latestPrices
                ? compare(before.atLatest(), after.atLatest(), period, progress)
                : compare(before.asDated(), after.asDated(), period, progress);
    }

    Result compare(Repricer before, Repricer after, TestPeriod period, Progress progress) {
        ComparisonTotals totals = new ComparisonTotals(before.book());
        history.forEachService(before.book().id(), period, progress, service -> {
            for (BilledHistory.Period billed : service.periods()) {
                try {
                    totals.add(service.account(), billed, before.rate(billed), after.rate(billed));
                } catch (Refusal refusal) {
                    totals.leaveOut(refusal);
                }
            }
        });
        BookComparison comparison = totals.comparison(after.book().id(), period);
        if (comparison.bills() == 0 && comparison.unpriced() > 0) {
            throw new Refusal(comparison.warnings().stream()
                    .map(warning -> new Problem("", warning, ""))
                    .toList());
        }
        return new Result(comparison, totals.impacts());
    }

    private PriceList open(String idOrFolder, DatedValues inherited, TariffCatalog catalog) {
        boolean known = catalog.ids().contains(idOrFolder);
        BookPrices text = BookPrices.of(
                known ? library.files(idOrFolder) : Shelf.standard().files(idOrFolder));
        Map<String, NavigableMap<LocalDate, BigDecimal>> values = new HashMap<>(inherited.byName());
        if (catalog.ids().contains(text.book().id())) {
            values.putAll(catalog.edition(text.book().id()).values().byName());
        }
        Path proposed = Path.of(idOrFolder, ProposedValues.FILE);
        return new PriceList(
                text,
                new DatedValues(values),
                !known && Files.isRegularFile(proposed) ? ProposedValues.read(InputFile.of(proposed)) : Map.of());
    }
}

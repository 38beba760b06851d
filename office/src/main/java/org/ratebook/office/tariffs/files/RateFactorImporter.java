package org.ratebook.office.tariffs.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.formats.table.ValuesFile;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.ratebook.office.tariffs.RateFactor;
import org.ratebook.office.tariffs.RateFactors;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** {@code ratebook import values}. */
@Component
record RateFactorImporter(TariffLibrary library, RateFactors factors) implements Importer {

    @Override
    public Kind fileKind() {
        return new Kind(
                "values",
                Permission.SET_RATES,
                "Rate factors, such as each month's cost of gas. Columns: book, name, from, value.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        Map<String, String> ids = new HashMap<>();
        Map<String, Book> books = new HashMap<>();
        Map<List<Object>, RateFactor> seen = new HashMap<>();
        List<RateFactors.Effect> effects = new ArrayList<>();
        file.eachRow(ValuesFile.COLUMNS, row -> {
            String book = ids.computeIfAbsent(row.id("book"), library::resolve);
            var value = new RateFactor(
                    book, row.id("name").toLowerCase(Locale.ROOT), row.date("from"), row.decimal("value"));
            RateFactor earlier = seen.putIfAbsent(List.of(book, value.name(), value.from()), value);
            if (earlier != null && earlier.value().compareTo(value.value()) != 0) {
                throw row.refusal(
                        "%s from %s is %s here, but %s above"
                                .formatted(value.name(), value.from(), value.value(), earlier.value()),
                        "Keep the row that is right.");
            }
            Book declaring = books.computeIfAbsent(book, library::book);
            try {
                effects.add(factors.set(value, declaring));
            } catch (Refusal refusal) {
                Problem problem = refusal.problems().get(0);
                throw row.refusal(problem.cause(), problem.remedy());
            }
        });
        int changed = Collections.frequency(effects, RateFactors.Effect.CHANGED);
        if (changed > 0) {
            file.warn("Some values replace earlier ones. Bills already issued keep the values that priced them.");
        }
        return new ImportResult(
                Collections.frequency(effects, RateFactors.Effect.ADDED),
                changed,
                Collections.frequency(effects, RateFactors.Effect.UNCHANGED));
    }
}

package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.supply.WorksheetResult;
import org.ratebook.engine.terms.WorksheetTerms;
import org.ratebook.office.supply.sql.WorksheetStore;
import org.ratebook.office.supply.sql.WorksheetStore.LatestValue;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** When each worksheet is next due, and the figures that the office can fill in for it. */
@Component
public record WorksheetCalendar(TariffLibrary library, WorksheetStore store) {

    /**
     * One of a book's worksheets.
     *
     * @param next the day from which the value is next to be set
     * @param overdue whether that day has come, for a worksheet that the office has adopted before
     */
    public record Review(
            String book,
            String bookName,
            String kind,
            String label,
            String clause,
            @Nullable LocalDate lastSet,
            LocalDate next,
            boolean overdue) {}

    /** Figures from the last adopted worksheet, and from bills dated {@code from} until before {@code to}. */
    public record Start(LocalDate from, LocalDate to, Map<String, String> figures) {}

    public List<Review> reviews(LocalDate today) {
        List<LatestValue> supplied = store.latestValues();
        TariffCatalog catalog = library.catalog();
        List<Review> reviews = new ArrayList<>();
        for (String id : catalog.ids()) {
            Book book = catalog.book(id);
            book.supply().worksheets().forEach((kind, worksheet) -> {
                Optional<LatestValue> last = supplied.stream()
                        .filter(it -> it.book().equals(id) && it.name().equals(worksheet.proposes()))
                        .findFirst();
                LocalDate next = last.map(it -> it.fromDate().withDayOfMonth(1).plus(worksheet.every()))
                        .orElse(today.withDayOfMonth(1));
                reviews.add(new Review(
                        id,
                        book.name(),
                        kind,
                        worksheet.label(),
                        worksheet.clause(),
                        last.map(LatestValue::fromDate).orElse(null),
                        next,
                        last.filter(LatestValue::worked).isPresent() && !next.isAfter(today)));
            });
        }
        return reviews;
    }

    /**
     * The period reviewed ends a month before the value takes effect, so that it is complete when the worksheet is
     * prepared, and consecutive worksheets count each bill once.
     */
    public Start start(String book, String kind, LocalDate effective) {
        WorksheetTerms worksheet = WorksheetResult.worksheet(library.book(book), kind);
        LocalDate to = effective.withDayOfMonth(1).minusMonths(1);
        LocalDate from = to.minus(worksheet.every());
        Map<String, String> figures = new LinkedHashMap<>();
        store.lastAdopted(book, kind, effective)
                .ifPresent(last -> figures.putAll(store.working(last.id()).carried()));
        worksheet
                .billed()
                .forEach((input, billed) ->
                        figures.put(input, store.billed(book, billed, from, to).toPlainString()));
        return new Start(from, to, figures);
    }
}

package org.ratebook.office.supply;

import java.math.BigDecimal;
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
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** When each worksheet is next due, and the figures that the office can fill in for it. */
@Component
public record WorksheetCalendar(SqlClient jdbc, TariffLibrary library, Worksheets worksheets) {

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

    /** Figures from the last adopted worksheet, and from the bills presented from one day until before another. */
    public record Start(LocalDate from, LocalDate to, Map<String, String> figures) {}

    private record Last(String book, String name, LocalDate fromDate, boolean worked) {}

    public List<Review> reviews(LocalDate today) {
        List<Last> supplied = jdbc.list(Last.class, """
                select book, name, from_date,
                    exists (select from worksheet w where w.book = v.book and w.value_name = v.name and w.status = 'adopted') as worked
                from tariffs_latest_value v""");
        TariffCatalog catalog = library.catalog();
        List<Review> reviews = new ArrayList<>();
        for (String id : catalog.ids()) {
            Book book = catalog.book(id);
            book.supply().worksheets().forEach((kind, worksheet) -> {
                Optional<Last> last = supplied.stream()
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
                        last.map(Last::fromDate).orElse(null),
                        next,
                        last.filter(Last::worked).isPresent() && !next.isAfter(today)));
            });
        }
        return reviews;
    }

    /**
     * The period reviewed ends a month before the value takes effect, so that it is whole while the worksheet is being
     * prepared, and worksheets that follow one another count each bill once.
     */
    public Start start(String book, String kind, LocalDate effective) {
        WorksheetTerms worksheet = WorksheetResult.worksheet(library.book(book), kind);
        LocalDate to = effective.withDayOfMonth(1).minusMonths(1);
        LocalDate from = to.minus(worksheet.every());
        Map<String, String> figures = new LinkedHashMap<>();
        worksheets
                .lastAdopted(book, kind, effective)
                .ifPresent(last -> figures.putAll(worksheets.working(last.id()).carried()));
        worksheet
                .billed()
                .forEach((input, billed) ->
                        figures.put(input, billed(book, billed, from, to).toPlainString()));
        return new Start(from, to, figures);
    }

    private BigDecimal billed(String book, WorksheetTerms.Billed billed, LocalDate from, LocalDate to) {
        return jdbc.sql("""
                select coalesce(case when :amount then sum(amount) else trim_scale(round(sum(quantity) filter (where unit <> '$'), 3)) end, 0)
                from billing_line_event
                where date >= :from and date < :to and book = :book and (charge = any(:of) or category = any(:of))""")
                .param("amount", billed.sum() == WorksheetTerms.Sum.AMOUNT)
                .param("from", from)
                .param("to", to)
                .param("book", book)
                .param("of", billed.of().toArray(String[]::new))
                .query(BigDecimal.class)
                .single();
    }
}

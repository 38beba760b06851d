package org.ratebook.office.supply.sql;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.supply.WorksheetResult;
import org.ratebook.engine.terms.WorksheetTerms;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.supply.NewWorksheet;
import org.ratebook.office.supply.Worksheet;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Worksheets, and the billed totals and rate factors that they start from. */
@Component
public record WorksheetStore(SqlClient jdbc, JsonMapper json, ActingUser user) {
    /** The date of a rate factor's latest value, and whether a worksheet has ever been adopted for it. */
    public record LatestValue(String book, String name, LocalDate fromDate, boolean worked) {}

    public Worksheet get(long id) {
        return jdbc.find(Worksheet.class, "select * from worksheet where id = ?", id)
                .orElseThrow(() -> new NotFound("Worksheet " + id));
    }

    public Worksheet.Working working(long id) {
        return json.readValue(
                jdbc.one(String.class, "select working from worksheet where id = ?", id), Worksheet.Working.class);
    }

    /** Proposed worksheets first, then the others, newest first. */
    public Paged<Worksheet> list(Paging paging) {
        return paging.fetch(
                jdbc.sql(
                        "select * from worksheet order by status <> 'proposed', effective desc, id desc limit :limit offset :offset"),
                Worksheet.class);
    }

    public Optional<Worksheet> lastAdopted(String book, String kind, LocalDate before) {
        return jdbc.find(Worksheet.class, """
                select * from worksheet where book = ? and kind = ? and effective < ? and status = 'adopted'
                order by effective desc limit 1""", book, kind, before);
    }

    public long countProposed() {
        return jdbc.one(Long.class, "select count(*) from worksheet where status = 'proposed'");
    }

    public long add(
            Book book,
            NewWorksheet request,
            WorksheetTerms terms,
            WorksheetResult proposal,
            Worksheet.Working working,
            LocalDate today) {
        return jdbc.one(
                Long.class,
                """
                insert into worksheet
                    (book, kind, label, value_name, effective, proposed, unit, clause, working, prepared_on, prepared_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?) returning id""",
                book.id(),
                request.kind(),
                terms.label(),
                terms.proposes(),
                request.effective(),
                proposal.value(),
                Objects.requireNonNullElse(book.value(terms.proposes()).unit(), ""),
                proposal.clause(),
                json.writeValueAsString(working),
                today,
                user.name());
    }

    public void replaceAdopted(Worksheet successor) {
        jdbc.sql(
                        "update worksheet set status = 'replaced' where book = :book and kind = :kind and effective = :effective and status = 'adopted'")
                .paramSource(successor)
                .update();
    }

    public void decide(long id, Worksheet.Status status, @Nullable String authority, LocalDate today) {
        jdbc.update(
                "update worksheet set status = ?, decided_on = ?, decided_by = ?, authority = ? where id = ?",
                status,
                today,
                user.name(),
                authority,
                id);
    }

    public List<LatestValue> latestValues() {
        return jdbc.list(LatestValue.class, """
                select book, name, from_date,
                    exists (select from worksheet w where w.book = v.book and w.value_name = v.name and w.status = 'adopted') as worked
                from tariffs_latest_value v""");
    }

    public BigDecimal billed(String book, WorksheetTerms.Billed billed, LocalDate from, LocalDate to) {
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

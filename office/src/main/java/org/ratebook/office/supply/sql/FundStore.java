package org.ratebook.office.supply.sql;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.supply.FundRequest;
import org.ratebook.office.supply.Funds.Movement;
import org.springframework.stereotype.Component;

/** Funds' movements and the requests for their money. */
@Component
public record FundStore(SqlClient jdbc) {
    private static final String REQUESTS = """
            select r.*, (select coalesce(-sum(amount), 0) from fund_movement where request_id = r.id) as paid
            from fund_request r
            """;

    /** What the fund held at the end of a day. */
    public Money balance(String book, LocalDate day) {
        return jdbc.one(
                Money.class,
                "select coalesce(sum(amount), 0) from fund_movement where book = ? and date <= ?",
                book,
                day);
    }

    /** The month after the last contribution or the opening balance; empty before there is either. */
    public Optional<YearMonth> nextMonth(String book) {
        return jdbc.find(
                        LocalDate.class,
                        "select date from fund_movement where book = ? and kind <> 'payment' order by date desc limit 1",
                        book)
                .map(last -> YearMonth.from(last).plusMonths(1));
    }

    public Paged<Movement> movements(String book, Paging paging) {
        return paging.fetch(
                jdbc.sql(
                                "select * from fund_movement where book = :book order by date desc, id desc limit :limit offset :offset")
                        .param("book", book),
                Movement.class);
    }

    public Movement movementOfEntry(long entryId) {
        return jdbc.one(Movement.class, "select * from fund_movement where entry_id = ?", entryId);
    }

    public Movement addMovement(String book, Movement movement, @Nullable Long entry) {
        return jdbc.one(
                Movement.class,
                "insert into fund_movement (book, kind, date, amount, request_id, note, entry_id) values (?, ?, ?, ?, ?, ?, ?) returning *",
                book,
                movement.kind(),
                movement.date(),
                movement.amount(),
                movement.requestId(),
                movement.note(),
                entry);
    }

    public Money paidAfter(String book, LocalDate day) {
        return jdbc.one(
                Money.class,
                "select coalesce(-sum(amount), 0) from fund_movement where book = ? and kind = 'payment' and date > ?",
                book,
                day);
    }

    public long countContributionsDue(LocalDate today) {
        return jdbc.sql("""
                select count(*) from (select from fund_movement where kind <> 'payment' group by book
                    having date_trunc('month', max(date)::timestamp) + interval '2 months' <= :today) behind""").param("today", today).query(Long.class).single();
    }

    public FundRequest request(long id) {
        return jdbc.find(FundRequest.class, REQUESTS + "where id = ?", id)
                .orElseThrow(() -> new NotFound("Fund request " + id));
    }

    /** Newest first. */
    public List<FundRequest> requests(String book) {
        return jdbc.list(FundRequest.class, REQUESTS + "where book = ? order by id desc", book);
    }

    public long countUndecided() {
        return jdbc.one(Long.class, "select count(*) from fund_request where stage in ('received', 'appealed')");
    }

    public long addRequest(String book, FundRequest.Received request, Money available) {
        return jdbc.one(
                Long.class,
                """
                insert into fund_request (book, received_on, requester, name, project, time_frame, amount, available)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning id""",
                book,
                request.date(),
                request.requester(),
                request.name(),
                request.project(),
                request.timeFrame(),
                request.amount(),
                available);
    }

    public void decide(long id, FundRequest.Decided decision, boolean onAppeal, LocalDate appealBy) {
        jdbc.sql(
                        onAppeal
                                ? "update fund_request set stage = 'final', granted = :amount, heard_on = :date, ruling = :reason where id = :id"
                                : """
                        update fund_request set stage = 'decided', granted = :amount, decided_on = :date, decision = :reason, appeal_by = :appealBy
                        where id = :id""")
                .param("amount", decision.amount())
                .param("date", decision.date())
                .param("reason", decision.reason())
                .param("appealBy", appealBy)
                .param("id", id)
                .update();
    }

    public void appeal(long id, FundRequest.Appealed appeal) {
        jdbc.update(
                "update fund_request set stage = 'appealed', appealed_on = ?, appeal = ? where id = ?",
                appeal.date(),
                appeal.reason(),
                id);
    }

    public void close(long id) {
        jdbc.update("update fund_request set stage = 'closed' where id = ?", id);
    }
}

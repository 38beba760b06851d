package org.ratebook.office.billing.sql;

import static java.util.stream.Collectors.toMap;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillLine;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.Measurements;
import org.ratebook.office.billing.PricingBasis;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Reads issued bills and records cancellations. {@link BillWriter} stores new bills. */
@Component
public record BillStore(SqlClient jdbc, JsonMapper json) implements Bills, EventSource {
    public static final String EXPORT = """
            select b.id as bill, a.account, p.meter, p.from_date as "from", p.to_date as "to", b.presented, b.due, p.total
            from standing_bill b join accounts_account a using (account_id) join bill_part p on p.bill_id = b.id
            order by b.id, p.service_id""";

    private static final TypeReference<Map<String, String>> INPUTS = new TypeReference<>() {};
    private static final TypeReference<List<BillNote>> NOTES = new TypeReference<>() {};
    private static final String SELECT = """
            select b.*, a.account, c.cancelled_on, c.reason as cancel_reason
            from bill b join accounts_account a using (account_id) left join bill_cancellation c on c.bill_id = b.id
            """;
    private static final String PAGE = " limit :limit offset :offset";

    @Override
    public Bill get(long id) {
        return find(id).orElseThrow(() -> new NotFound("Bill " + id));
    }

    public Optional<Bill> find(long id) {
        return jdbc.find(Bill.class, SELECT + "where b.id = ?", id);
    }

    @Override
    public Paged<Bill> ofAccount(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where b.account_id = :id order by b.id desc" + PAGE)
                        .param("id", accountId),
                Bill.class);
    }

    /** In order of their numbers. */
    public Paged<Bill> ofRun(long runId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where b.run_id = :id order by b.id" + PAGE).param("id", runId), Bill.class);
    }

    /** The next bills in order of their numbers, for walking through all of them. */
    public List<Bill> after(long id, int count) {
        return jdbc.list(Bill.class, SELECT + "where b.id > ? order by b.id limit ?", id, count);
    }

    @Override
    public Map<Long, List<BillPart>> parts(long[] billIds) {
        Map<Key, List<BillLine>> lines = new HashMap<>();
        jdbc.sql("""
                select bill_id, service_id, charge, description, category, remit_to, quantity, unit, price, amount, clause, true_up
                from bill_line where bill_id = any(:ids) order by bill_id, service_id, position""").param("ids", billIds).query((RowCallbackHandler)
                row -> lines.computeIfAbsent(new Key(row.getLong(1), row.getLong(2)), key -> new ArrayList<>())
                        .add(line(row)));
        return parts(billIds, lines);
    }

    @Override
    public Map<Long, List<BillPart>> partsWithoutLines(long[] billIds) {
        return parts(billIds, Map.of());
    }

    private record Key(long billId, long serviceId) {}

    private Map<Long, List<BillPart>> parts(long[] billIds, Map<Key, List<BillLine>> lines) {
        Map<Long, List<BillPart>> parts = new LinkedHashMap<>();
        jdbc.sql("select * from bill_part where bill_id = any(:ids) order by bill_id, service_id")
                .param("ids", billIds)
                .query((RowCallbackHandler) row -> {
                    Key key = new Key(row.getLong("bill_id"), row.getLong("service_id"));
                    parts.computeIfAbsent(key.billId(), id -> new ArrayList<>(1))
                            .add(new BillPart(
                                    key.serviceId(),
                                    row.getString("address"),
                                    row.getString("meter"),
                                    row.getString("book"),
                                    basis(row),
                                    json.readValue(row.getString("measured"), Measurements.class),
                                    row.getBigDecimal("quantity"),
                                    row.getString("unit"),
                                    row.getBoolean("estimated"),
                                    lines.getOrDefault(key, List.of()),
                                    Money.of(row.getBigDecimal("total"))));
                });
        return parts;
    }

    /** The pricing basis of the uncancelled bill whose period for a service ended on a day. */
    public Optional<PricingBasis> basisOf(long serviceId, LocalDate to) {
        return jdbc.sql(
                        "select p.* from bill_part p join standing_bill b on b.id = p.bill_id where service_id = ? and to_date = ?")
                .params(serviceId, to)
                .query((row, index) -> basis(row))
                .optional();
    }

    /** A service's parts on uncancelled bills, for the periods that ended after a day. */
    public List<BillPart> standingParts(long serviceId, LocalDate after) {
        List<Long> billIds = jdbc.list(Long.class, """
                select bill_id from bill_part p join standing_bill b on b.id = p.bill_id
                where service_id = ? and to_date > ?""", serviceId, after);
        return parts(billIds.stream().mapToLong(Long::longValue).toArray()).values().stream()
                .flatMap(List::stream)
                .filter(part -> part.serviceId() == serviceId)
                .toList();
    }

    public List<BillNote> notes(long billId) {
        return jdbc.find(String.class, "select notes from bill where id = ? and notes is not null", billId)
                .map(text -> json.readValue(text, NOTES))
                .orElse(List.of());
    }

    @Override
    public List<Long> replacedBy(long billId) {
        return jdbc.list(Long.class, """
                select distinct old.bill_id from bill_part new join bill_part old using (service_id)
                where new.bill_id = ? and old.bill_id < new.bill_id and old.to_date > new.from_date and old.from_date < new.to_date
                order by 1""", billId);
    }

    /** An account's uncancelled bills from this bill on, oldest first. */
    public List<Bill> standingFrom(Bill bill) {
        return jdbc.sql(SELECT + "where b.account_id = :accountId and b.id >= :id and c.bill_id is null order by b.id")
                .paramSource(bill)
                .query(Bill.class)
                .list();
    }

    private PricingBasis basis(ResultSet row) throws SQLException {
        var period = new BillingPeriod(
                row.getObject("from_date", LocalDate.class),
                row.getObject("to_date", LocalDate.class),
                row.getBoolean("opening"),
                row.getBoolean("closing"));
        return new PricingBasis(
                row.getString("edition"),
                row.getString("schedule"),
                period,
                json.readValue(row.getString("inputs"), INPUTS));
    }

    // Mapped by position, because an audit reads millions.
    private static BillLine line(ResultSet row) throws SQLException {
        return new BillLine(
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getBigDecimal(7),
                row.getString(8),
                row.getBigDecimal(9),
                Money.of(row.getBigDecimal(10)),
                row.getString(11),
                row.getBoolean(12));
    }

    /** Reports how each bill divides among services. An account with one running service, as most have, is skipped. */
    @Override
    public void read(Wanted accounts, BiConsumer<Long, Event> byAccount) {
        record Row(long accountId, long id, List<Long> services, List<Money> totals, boolean closing) {}
        jdbc.list(Row.class, """
                        select wanted.id as account_id, b.id, p.*
                        from (select * from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                              where (select count(*) > 1 or count(stops_on) > 0 from accounts_service where account_id = wanted.id) offset 0) wanted
                        cross join lateral (select id from bill where account_id = wanted.id and presented >= since offset 0) b
                        cross join lateral (
                            select array_agg(service_id) as services, array_agg(total) as totals, bool_or(closing) as closing
                            from bill_part where bill_id = b.id) p""", accounts.ids(), accounts.since())
                .forEach(row -> byAccount.accept(
                        row.accountId(),
                        new Event.BillParts(
                                Bill.ledgerKey(row.id()),
                                IntStream.range(0, row.services().size())
                                        .boxed()
                                        .collect(toMap(row.services()::get, row.totals()::get)),
                                row.closing())));
    }

    public void cancel(long billId, long entryId, LocalDate on, String reason, String by) {
        jdbc.update("""
                insert into bill_cancellation (bill_id, entry_id, cancelled_on, reason, cancelled_by)
                values (?, ?, ?, ?, ?)""", billId, entryId, on, reason, by);
    }

    /** A cancelled bill's interval data, as CSV. */
    public String savedIntervals(long billId, long serviceId) {
        return jdbc.one(
                String.class,
                "select readings from bill_intervals where bill_id = ? and service_id = ?",
                billId,
                serviceId);
    }

    public void saveIntervals(long billId, long serviceId, String csv) {
        jdbc.update(
                "insert into bill_intervals (bill_id, service_id, readings) values (?, ?, ?)", billId, serviceId, csv);
    }
}

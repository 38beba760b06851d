package org.ratebook.office.metering.sql;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.office.metering.BilledPeriod;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.UsageHistory;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The table of billed and imported usage, one row for each service and period. */
@Component
public record UsageHistoryStore(SqlClient jdbc, Copy copy) implements UsageHistory {
    public record Row(long serviceId, PastUsage usage) {}

    @Override
    public Map<Long, List<PastUsage>> latest(long[] serviceIds, LocalDate through, int count) {
        Map<Long, List<PastUsage>> history = new HashMap<>();
        jdbc.sql("""
                select w.id, h.* from unnest(:ids) w (id), lateral (
                    select from_date, to_date, quantity, unit, estimated from usage_history
                    where service_id = w.id and to_date <= :through order by to_date desc limit :count) h
                """)
                .param("ids", serviceIds)
                .param("through", through)
                .param("count", count)
                .query((RowCallbackHandler) row -> history.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                        .add(new PastUsage(
                                row.getObject(2, LocalDate.class),
                                row.getObject(3, LocalDate.class),
                                row.getBigDecimal(4),
                                row.getString(5),
                                row.getBoolean(6))));
        history.values().forEach(periods -> periods.sort(Comparator.comparing(PastUsage::to)));
        return history;
    }

    public void record(List<BilledPeriod> periods) {
        insert(periods.stream()
                .filter(billed -> !billed.period().unit().isEmpty())
                .map(billed -> new Row(billed.serviceId(), billed.period()))
                .toList());
        for (BilledPeriod billed : periods) {
            for (PastUsage revised : billed.revised()) {
                jdbc.update(
                        "update usage_history set quantity = ? where service_id = ? and to_date = ?",
                        revised.quantity(),
                        billed.serviceId(),
                        revised.to());
            }
        }
    }

    public void insert(List<Row> rows) {
        copy.into(
                "usage_history (service_id, from_date, to_date, quantity, unit, estimated)",
                rows,
                (past, row) -> row.add(past.serviceId())
                        .add(past.usage().from())
                        .add(past.usage().to())
                        .add(past.usage().quantity())
                        .add(past.usage().unit())
                        .add(past.usage().estimated()));
    }

    public void deleteAfter(long serviceId, LocalDate from) {
        jdbc.update("delete from usage_history where service_id = ? and to_date > ?", serviceId, from);
    }
}

package org.ratebook.office.metering.sql;

import static org.ratebook.office.metering.sql.ArrayParameters.ids;
import static org.ratebook.office.metering.sql.ArrayParameters.texts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.usage.Flow;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.rules.IntervalChannel;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The table of interval data, one packed row for each meter, day and channel. */
@Component
public record IntervalStore(SqlClient jdbc, Copy copy) {

    public record Span(long meterId, LocalDate from, LocalDate to) {
        /** The days of a period that each of a service's meters measured. */
        public static List<Span> of(ServiceDetails details, LocalDate from, LocalDate to) {
            return details.installations().stream()
                    .filter(meter -> meter.measures(from, to))
                    .map(meter -> new Span(meter.meterId(), meter.firstDayFrom(from), meter.lastDayTo(to)))
                    .toList();
        }
    }

    /** Those of these meters that have any interval data from their span's first day on. */
    public Set<Long> recording(Collection<Span> spans) {
        return spans.isEmpty()
                ? Set.of()
                : new HashSet<>(jdbc.sql("""
                select w.id from unnest(:meters, cast(:froms as date[])) w (id, since),
                    lateral (select from interval_day where meter_id = w.id and day >= w.since limit 1) d
                """)
                        .param("meters", ids(spans, Span::meterId))
                        .param("froms", texts(spans, Span::from))
                        .query((row, index) -> row.getLong(1))
                        .list());
    }

    /** Each meter's rows in order of day. Where a meter has several spans, all that lies between is loaded too. */
    public Map<Long, List<IntervalDay>> load(Collection<Span> spans) {
        Collection<Span> wanted = spans.stream()
                .collect(Collectors.toMap(
                        Span::meterId,
                        span -> span,
                        (one, other) -> new Span(
                                one.meterId(),
                                Collections.min(List.of(one.from(), other.from())),
                                Collections.max(List.of(one.to(), other.to())))))
                .values();
        Map<Long, List<IntervalDay>> rows = new HashMap<>();
        if (wanted.isEmpty()) {
            return rows;
        }
        jdbc.sql("""
                select d.* from unnest(:meters, cast(:froms as date[]), cast(:tos as date[])) w (id, since, until), lateral (
                    select meter_id, day, unit, flow, estimated, packed from interval_day
                    where meter_id = w.id and day >= w.since and day < w.until order by day offset 0) d
                """)
                .param("meters", ids(wanted, Span::meterId))
                .param("froms", texts(wanted, Span::from))
                .param("tos", texts(wanted, Span::to))
                .query((RowCallbackHandler) row -> rows.computeIfAbsent(row.getLong(1), meter -> new ArrayList<>())
                        .add(new IntervalDay(
                                row.getLong(1),
                                row.getObject(2, LocalDate.class),
                                new IntervalChannel(
                                        row.getString(3),
                                        Flow.valueOf(row.getString(4).toUpperCase(Locale.ROOT))),
                                row.getBoolean(5),
                                row.getBytes(6))));
        return rows;
    }

    public List<IntervalDay> load(Span span) {
        return load(List.of(span)).getOrDefault(span.meterId(), List.of());
    }

    public Optional<LocalDate> lastDay(MeterInstallation meter) {
        return jdbc.find(
                LocalDate.class,
                "select day from interval_day where meter_id = ? and day >= ? and day < coalesce(cast(? as date), 'infinity') order by day desc limit 1",
                meter.meterId(),
                meter.setOn(),
                meter.removedOn());
    }

    public Set<String> knownMeters(Stream<String> numbers) {
        return jdbc.sql("select meter from accounts_meter where meter = any(:numbers)")
                .param("numbers", numbers.toArray(String[]::new))
                .query((row, index) -> row.getString(1))
                .set();
    }

    /** The office's meter, if it has exactly one. */
    public Optional<String> onlyMeter() {
        List<String> all = jdbc.list(String.class, "select meter from accounts_meter limit 2");
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    public void insert(Collection<IntervalDay> rows) {
        copy.into(
                "interval_day (meter_id, day, unit, flow, estimated, packed)",
                rows,
                (day, row) -> row.add(day.meterId())
                        .add(day.day())
                        .add(day.channel().unit())
                        .add(day.channel().flow())
                        .add(day.estimated())
                        .add(day.packed()));
    }

    /** Deletes these days of these channels, both as measured and as estimated. */
    public void delete(Collection<IntervalDay> rows) {
        if (!rows.isEmpty()) {
            jdbc.sql("""
                    delete from interval_day
                    where (meter_id, day, unit, flow) in (select * from unnest(:meters, cast(:days as date[]), :units::text[], :flows::text[]))
                    """)
                    .param("meters", ids(rows, IntervalDay::meterId))
                    .param("days", texts(rows, IntervalDay::day))
                    .param("units", texts(rows, row -> row.channel().unit()))
                    .param("flows", texts(rows, row -> row.channel().flow()))
                    .update();
        }
    }
}

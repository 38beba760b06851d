package org.ratebook.office.metering.sql;

import static org.ratebook.office.metering.sql.ArrayParameters.ids;
import static org.ratebook.office.metering.sql.ArrayParameters.texts;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.metering.Read;
import org.ratebook.office.metering.ReadKind;
import org.ratebook.office.metering.rules.LoadedReads;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The table of register reads. */
@Component
public record ReadStore(SqlClient jdbc, Copy copy, JsonMapper json) {
    private static final String COLUMNS = "meter_id, read_on, reading, registers, kind, ends_period, held, reported";
    private static final TypeReference<Map<String, BigDecimal>> REGISTERS = new TypeReference<>() {};

    /** How far back the actual read before a run of estimates is sought. */
    public static final int YEARS_BACK = 3;

    /**
     * Each service's reads from its own starting day. Only where that day's read is not actual are the earlier ones
     * loaded too, because a true-up goes back to the last actual read.
     */
    public LoadedReads load(Collection<ServiceDetails> services, Function<ServiceDetails, LocalDate> since) {
        LoadedReads loaded = new LoadedReads();
        fill(loaded, services, since);
        List<ServiceDetails> estimated = services.stream()
                .filter(service -> service.installations().stream()
                        .map(meter -> loaded.on(meter.meterId(), since.apply(service)))
                        .anyMatch(read -> read != null && !read.actual()))
                .toList();
        if (!estimated.isEmpty()) {
            fill(loaded, estimated, service -> since.apply(service).minusYears(YEARS_BACK));
        }
        return loaded;
    }

    /** A meter's newest reads while it was on a service, newest first. */
    public List<Read> latest(MeterInstallation meter, int count) {
        return jdbc.sql("select " + COLUMNS + """
                 from meter_read where meter_id = ? and read_on between ? and coalesce(cast(? as date), 'infinity')
                order by read_on desc limit ?
                """)
                .params(Arrays.asList(meter.meterId(), meter.setOn(), meter.removedOn(), count))
                .query((row, index) -> read(row))
                .list();
    }

    /** Writes reads, in place of any on the same days. */
    public void replace(Collection<Read> reads) {
        delete(reads);
        insert(reads);
    }

    public void insert(Collection<Read> reads) {
        copy.into(
                "meter_read (" + COLUMNS + ")",
                reads,
                (read, row) -> row.add(read.meterId())
                        .add(read.date())
                        .add(read.reading())
                        .add(read.registers().isEmpty() ? null : json.writeValueAsString(read.registers()))
                        .add(read.kind())
                        .add(read.endsPeriod())
                        .add(read.held())
                        .add(read.reported()));
    }

    public void delete(Collection<Read> reads) {
        if (!reads.isEmpty()) {
            jdbc.sql(
                            "delete from meter_read where (meter_id, read_on) in (select * from unnest(:meters, cast(:days as date[])))")
                    .param("meters", ids(reads, Read::meterId))
                    .param("days", texts(reads, Read::date))
                    .update();
        }
    }

    /** False if there was no read on that day. */
    public boolean delete(long meterId, LocalDate day) {
        return jdbc.update("delete from meter_read where meter_id = ? and read_on = ?", meterId, day) > 0;
    }

    private void fill(
            LoadedReads loaded, Collection<ServiceDetails> services, Function<ServiceDetails, LocalDate> since) {
        Map<Long, LocalDate> wanted = new LinkedHashMap<>();
        for (ServiceDetails service : services) {
            LocalDate day = since.apply(service);
            for (MeterInstallation meter : service.installations()) {
                if (!meter.lastDayTo(day).isBefore(day)) {
                    wanted.merge(meter.meterId(), day, (one, other) -> one.isBefore(other) ? one : other);
                }
            }
        }
        // "offset 0" makes the planner scan one index range for each meter, however large the table has grown.
        jdbc.sql("select r.* from unnest(:meters, cast(:days as date[])) w (id, since), lateral (select " + COLUMNS
                        + " from meter_read where meter_id = w.id and read_on >= w.since offset 0) r")
                .param("meters", ids(wanted.keySet(), Long::longValue))
                .param("days", texts(wanted.values(), day -> day))
                .query((RowCallbackHandler) row -> loaded.put(read(row)));
    }

    private Read read(ResultSet row) throws SQLException {
        String registers = row.getString(4);
        return new Read(
                row.getLong(1),
                row.getObject(2, LocalDate.class),
                row.getBigDecimal(3),
                registers == null ? Map.of() : json.readValue(registers, REGISTERS),
                ReadKind.valueOf(row.getString(5).toUpperCase(Locale.ROOT)),
                row.getBoolean(6),
                row.getBoolean(7),
                row.getBigDecimal(8));
    }
}

package org.ratebook.office.metering.files;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.files.LeadingZeros;
import org.ratebook.office.accounts.files.LeadingZeros.RefusedRow;
import org.ratebook.office.metering.PastUsage;
import org.ratebook.office.metering.rules.MeterHistory;
import org.ratebook.office.metering.sql.ArrayParameters;
import org.ratebook.office.metering.sql.UsageHistoryStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Component;

/**
 * The usage that the old system billed, for charts, estimates and judging the first reads. It is never billed again.
 */
@Component
record UsageHistoryImporter(
        LeadingZeros.Factory leadingZeros, Services services, ScheduleCatalog catalog, UsageHistoryStore history)
        implements Importer {
    private static final int ROWS_AT_ONCE = 5000;

    @Override
    public Kind fileKind() {
        return new Kind(
                "usage-history",
                Permission.ENTER_READS,
                "What each service used before it was brought over: meter, from, to, usage (in the meter's unit, after its multiplier). Optional: estimated.");
    }

    private record Line(long number, String meter, LocalDate from, LocalDate to, BigDecimal usage, boolean estimated) {}

    @Override
    public ImportResult load(ImportFile file) {
        List<Line> waiting = new ArrayList<>();
        Map<Boolean, Long> countByIsNew = new HashMap<>();
        file.eachRow(List.of("meter", "from", "to", "usage"), row -> {
            Line line = new Line(
                    row.line(),
                    row.id("meter"),
                    row.date("from"),
                    row.date("to"),
                    row.decimal("usage"),
                    row.optional("estimated", row::flag).orElse(false));
            if (!line.to().isAfter(line.from()) || line.usage().signum() < 0) {
                throw row.refusal(
                        "the period ends before it begins, or its usage is negative",
                        "Give the two read dates in order, and a usage from zero up.");
            }
            waiting.add(line);
            if (waiting.size() == ROWS_AT_ONCE) {
                flush(waiting, file, countByIsNew);
            }
        });
        flush(waiting, file, countByIsNew);
        return new ImportResult(countByIsNew.getOrDefault(true, 0L), 0, countByIsNew.getOrDefault(false, 0L));
    }

    private void flush(List<Line> lines, ImportFile file, Map<Boolean, Long> countByIsNew) {
        List<ServiceDetails> affected =
                services.withMeters(lines.stream().map(Line::meter).toList());
        Map<String, MeterHistory> meters = MeterHistory.of(affected);
        Map<Long, List<PastUsage>> known =
                history.latest(ArrayParameters.ids(affected, ServiceDetails::id), LocalDate.MAX, Integer.MAX_VALUE);
        ScheduleCatalog.Snapshot needs = catalog.snapshot();
        List<UsageHistoryStore.Row> added = new ArrayList<>();
        List<RefusedRow> refused = new ArrayList<>();
        for (Line line : lines) {
            try {
                ServiceDetails details = Optional.ofNullable(meters.get(line.meter()))
                        .orElseThrow(() -> MeterHistory.unknown(line.meter()))
                        .placements()
                        .get(0)
                        .details();
                PastUsage usage = new PastUsage(
                        line.from(),
                        line.to(),
                        line.usage(),
                        needs.of(details, line.from()).unit(),
                        line.estimated());
                List<PastUsage> periods = known.computeIfAbsent(details.id(), id -> new ArrayList<>());
                boolean isNew = isNew(usage, details.service(), periods);
                countByIsNew.merge(isNew, 1L, Long::sum);
                if (isNew) {
                    periods.add(usage);
                    added.add(new UsageHistoryStore.Row(details.id(), usage));
                }
            } catch (Refusal refusal) {
                refused.add(new RefusedRow(line.number(), line.meter(), refusal));
            }
        }
        leadingZeros.ofMeters().reject(file, refused);
        history.insert(added);
        lines.clear();
    }

    private static boolean isNew(PastUsage usage, Service service, List<PastUsage> known) {
        if (usage.to().isAfter(service.startsOn())) {
            throw new Refusal(
                    "The period ends after " + service.startsOn() + ", when billing here begins.",
                    "Import later use as reads.");
        }
        for (PastUsage other : known) {
            if (other.from().equals(usage.from())
                    && other.to().equals(usage.to())
                    && other.quantity().compareTo(usage.quantity()) == 0) {
                return false;
            }
            if (other.from().isBefore(usage.to()) && usage.from().isBefore(other.to())) {
                throw new Refusal(
                        "The service already has " + Show.number(other.quantity()) + " " + other.unit() + " from "
                                + other.from() + " to " + other.to() + ".",
                        "Give each period once, with combined meters added up.");
            }
        }
        return true;
    }
}

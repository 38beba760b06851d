package org.ratebook.office.metering.rules;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flaw;
import org.ratebook.engine.usage.Series;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.sql.IntervalCodec;
import org.ratebook.office.metering.sql.IntervalDay;
import org.ratebook.office.metering.sql.IntervalStore;

/** Works out, in memory, which meter-days some arriving series add or complete. */
public final class IntervalBatch {
    private final Map<Key, Arrival> arrivals = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<IntervalDay> written = new ArrayList<>();
    private final List<IntervalDay> displaced = new ArrayList<>();

    private record Key(long meterId, LocalDate day, IntervalChannel channel) {}

    private record Arrival(MeterHistory meter, ZoneId zone, List<Series> parts) {}

    public void refuse(Refusal refusal) {
        problems.addAll(refusal.problems());
    }

    public void add(Series series, MeterHistory meter, ZoneId zone) {
        if (isValid(series, zone, "Correct the file and import it again.")) {
            IntervalDay.cut(series, zone)
                    .forEach((day, part) -> arrivals.computeIfAbsent(
                                    new Key(meter.id(), day, IntervalChannel.of(series)),
                                    key -> new Arrival(meter, zone, new ArrayList<>(1)))
                            .parts()
                            .add(part));
        }
    }

    public List<IntervalStore.Span> spans() {
        return arrivals.keySet().stream()
                .map(key -> new IntervalStore.Span(
                        key.meterId(), key.day(), key.day().plusDays(1)))
                .toList();
    }

    public List<IntervalDay> written() {
        return written;
    }

    public List<IntervalDay> displaced() {
        return displaced;
    }

    /** @throws Refusal with every fault found, here or as the series were added */
    public Intervals.Stored mergeWith(Map<Long, List<IntervalDay>> stored) {
        Map<Key, List<IntervalDay>> rows = stored.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(row -> new Key(row.meterId(), row.day(), row.channel())));
        long arrived = 0;
        long added = 0;
        for (var entry : arrivals.entrySet()) {
            arrived += entry.getValue().parts().stream().mapToLong(Series::size).sum();
            added += merge(entry.getKey(), entry.getValue(), rows.getOrDefault(entry.getKey(), List.of()));
        }
        Refusal.ifAny(problems);
        return new Intervals.Stored(added, arrived - added, List.copyOf(warnings));
    }

    /** Returns how many readings are new. */
    private int merge(Key key, Arrival arrival, List<IntervalDay> rows) {
        Series day = arrival.parts().get(0);
        String meter = day.meter();
        List<Series> measured = rows.stream()
                .filter(row -> !row.estimated())
                .map(row -> row.series(meter))
                .toList();
        if (arrival.parts().size() + measured.size() > 1) {
            Series.Builder both = key.channel().builder(meter);
            Stream.concat(measured.stream(), arrival.parts().stream())
                    .forEach(part -> IntStream.range(0, part.size())
                            .forEach(i -> both.add(part.start(i), part.end(i) - part.start(i), part.millionths(i))));
            Series joined = both.build();
            if (!isValid(
                    joined,
                    arrival.zone(),
                    "If what was stored is wrong, discard it on the service's reads page and import again.")) {
                return 0;
            }
            day = Objects.requireNonNull(IntervalDay.cut(joined, arrival.zone()).get(key.day()));
        }
        int added = day.size() - measured.stream().mapToInt(Series::size).sum();
        if (added > 0 && !rows.isEmpty() && arrival.meter().billedDay(key.day())) {
            warnings.add(
                    "Meter " + meter
                            + " was billed on estimates for times that this data covers. To use it, cancel the bill and import again.");
            return 0;
        }
        if (added > 0) {
            displaced.addAll(rows);
            written.add(new IntervalDay(key.meterId(), key.day(), key.channel(), false, IntervalCodec.pack(day)));
        }
        return added;
    }

    /** Gaps are accepted, since a later file may fill them; the period is held if none does. */
    private boolean isValid(Series series, ZoneId zone, String remedy) {
        List<Flaw> faults = series.flaws().stream()
                .filter(flaw -> flaw.kind().stopsBill() && flaw.kind() != Flaw.Kind.GAP)
                .toList();
        Flaw.summarize(faults, zone)
                .forEach(fault -> problems.add(
                        new Problem("", "Meter " + series.meter() + " (" + series.unit() + ") has " + fault, remedy)));
        return faults.isEmpty();
    }
}

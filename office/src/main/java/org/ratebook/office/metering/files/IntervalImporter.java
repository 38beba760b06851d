package org.ratebook.office.metering.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Series;
import org.ratebook.formats.table.InputFile;
import org.ratebook.formats.usage.Channel;
import org.ratebook.formats.usage.MeterFile;
import org.ratebook.formats.usage.UsageOptions;
import org.ratebook.office.metering.Intervals;
import org.ratebook.office.metering.MeteringConfiguration;
import org.ratebook.office.metering.ReadReviews;
import org.ratebook.office.metering.rules.IntervalChannel;
import org.ratebook.office.metering.sql.IntervalStore;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Interval data from a meter file of any layout, streamed, so that memory does not grow with the file. */
@Component
public class IntervalImporter implements Importer {
    /** Large, because in a file sorted by time each batch ends part-way through a day that the next must rewrite. */
    private static final int READINGS_AT_ONCE = 3_000_000;

    private static final int SERIES_AT_ONCE = 5_000;

    private final Intervals intervals;
    private final ReadReviews reviews;
    private final OfficeClock clock;
    private final Settings settings;
    private final IntervalStore store;

    IntervalImporter(
            Intervals intervals, ReadReviews reviews, OfficeClock clock, Settings settings, IntervalStore store) {
        this.intervals = intervals;
        this.reviews = reviews;
        this.clock = clock;
        this.settings = settings;
        this.store = store;
    }

    @Override
    public Kind fileKind() {
        return new Kind(
                "usage",
                Permission.ENTER_READS,
                "Interval data: meter, start, kwh (or kw, therms) and optionally kvarh; or Green Button, CMEP or a utility's download. "
                        + "A file that names no meter takes the one that it is named after, as in M1042.csv.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        Map<String, Optional<String>> unknownNames = new HashMap<>();
        Intervals.Stored stored = load(
                file.input(),
                options().withDates(file.dates()),
                (named, known, line) -> known
                        ? Optional.of(named)
                        : unknownNames.computeIfAbsent(named, same -> meterOrReject(named, file, line)));
        stored.warnings().forEach(file::warn);
        return new ImportResult(stored.added(), 0, stored.unchanged());
    }

    /** Loads a file that is known to be one meter's, whatever it calls that meter. */
    @Transactional
    public Intervals.Stored loadFor(String meter, InputFile file) {
        Set<String> named = new HashSet<>();
        return load(file, options(), (name, known, line) -> {
            if (named.add(name) && named.size() > 1) {
                throw new Refusal(new Problem(
                        file.name(),
                        "The file holds several meters.",
                        "Import it as usage, with each meter under the office's number."));
            }
            return Optional.of(meter);
        });
    }

    private UsageOptions options() {
        String unit = settings.text(MeteringConfiguration.UNNAMED_UNIT);
        UsageOptions options = UsageOptions.in(clock.zone()).withUnit(unit.isBlank() ? null : unit);
        return settings.flag(MeteringConfiguration.LOCAL_CMEP) ? options.withCmepZone(clock.zone()) : options;
    }

    /** Maps a meter's name in a file to the office's meter. {@code line} is where the name first appears. */
    private interface Naming {
        Optional<String> meter(String named, boolean known, long line);
    }

    private Intervals.Stored load(InputFile file, UsageOptions options, Naming naming) {
        Loading loading = new Loading(file.name(), naming);
        loading.warnings.addAll(MeterFile.stream(file, options, loading::add));
        loading.flush();
        Refusal.ifAny(loading.problems);
        reviews.recheckMeters(loading.meters);
        return new Intervals.Stored(loading.added, loading.unchanged, List.copyOf(loading.warnings));
    }

    private Optional<String> meterOrReject(String named, ImportFile file, long line) {
        Optional<String> meter = meterFor(named, file.name());
        if (meter.isEmpty()) {
            file.reject(
                    line,
                    named.isEmpty()
                            ? "The file does not say which meter it is from."
                            : "There is no meter " + named + ".",
                    "Give the office's number for the meter in a column meter or as the file's name, or load the file on the service's reads page.");
        }
        return meter;
    }

    /**
     * For an unknown name, the meter that the file is named after. Failing that, an XML file or one that names no meter
     * goes to the office's only meter.
     */
    private Optional<String> meterFor(String named, String fileName) {
        String stem = fileName.replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        Optional<String> known = store.knownMeters(Stream.of(stem)).stream().findFirst();
        if (known.isPresent()
                || !(named.isEmpty() || fileName.toLowerCase(Locale.ROOT).endsWith(".xml"))) {
            return known;
        }
        return store.onlyMeter();
    }

    /** A channel's readings since the last were stored, and the line of the first. */
    private record Arriving(Channel channel, long line, Series.Builder readings) {}

    private final class Loading {
        private final String fileName;
        private final Naming naming;
        private final IdentityHashMap<Channel, Integer> places = new IdentityHashMap<>();
        private final List<Arriving> arriving = new ArrayList<>();
        private final Map<String, String> namesInFile = new HashMap<>();
        private final Set<String> meters = namesInFile.keySet();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final List<Problem> problems = new ArrayList<>();
        private int place;
        private int waiting;
        private long added;
        private long unchanged;

        Loading(String fileName, Naming naming) {
            this.fileName = fileName;
            this.naming = naming;
        }

        void add(Channel channel, long start, int seconds, long millionths, long line) {
            arrivingFor(channel, line).readings().add(start, seconds, millionths);
            if (++waiting == READINGS_AT_ONCE) {
                flush();
            }
        }

        /** A file sorted by meter stays on one channel, and one sorted by time goes on to the next. */
        @SuppressWarnings("ReferenceEquality") // A reader gives each channel as one object.
        private Arriving arrivingFor(Channel channel, long line) {
            if (place + 1 < arriving.size() && arriving.get(place + 1).channel() == channel) {
                place++;
            } else if (place >= arriving.size() || arriving.get(place).channel() != channel) {
                place = places.computeIfAbsent(channel, first -> arriving.size());
            }
            if (place == arriving.size()) {
                arriving.add(
                        new Arriving(channel, line, Series.builder(channel.meter(), channel.unit(), channel.flow())));
            }
            return arriving.get(place);
        }

        void flush() {
            Set<String> known = store.knownMeters(
                    arriving.stream().map(each -> each.channel().meter()));
            List<Series> named = new ArrayList<>();
            for (Arriving each : arriving) {
                String name = each.channel().meter();
                naming.meter(name, known.contains(name), each.line()).ifPresent(meter -> {
                    note(meter, each.channel(), each.line());
                    named.add(each.readings().build().ofMeter(meter));
                });
            }
            places.clear();
            arriving.clear();
            waiting = 0;
            Lists.split(finest(named), SERIES_AT_ONCE).forEach(this::store);
        }

        private void store(List<Series> series) {
            try {
                Intervals.Stored stored = intervals.storeWithin(series);
                added += stored.added();
                unchanged += stored.unchanged();
                warnings.addAll(stored.warnings());
            } catch (Refusal refusal) {
                problems.addAll(refusal.placed(fileName).problems());
            }
        }

        /** A download may give the same use twice, by the day and by the hour. */
        private List<Series> finest(List<Series> all) {
            Map<List<Object>, List<Series>> alike = all.stream()
                    .collect(Collectors.groupingBy(
                            series -> List.of(series.meter(), IntervalChannel.of(series)),
                            LinkedHashMap::new,
                            Collectors.toList()));
            List<Series> finest = alike.values().stream()
                    .flatMap(group -> group.stream()
                            .filter(series -> group.stream()
                                    .noneMatch(other -> other.size() > series.size()
                                            && other.start(0) <= series.start(0)
                                            && other.end(other.size() - 1) >= series.end(series.size() - 1))))
                    .toList();
            if (finest.size() < all.size()) {
                warnings.add("Where several series cover the same time, the one with the most readings was kept.");
            }
            return finest;
        }

        private void note(String meter, Channel channel, long line) {
            String other = namesInFile.putIfAbsent(meter, channel.meter());
            if (other != null && !other.equals(channel.meter())) {
                problems.add(Problem.at(
                        fileName,
                        line,
                        "Both '" + other + "' and '" + channel.meter() + "' would be taken as meter " + meter + ".",
                        "Give each meter under the office's number."));
            } else if (other == null && !meter.equals(channel.meter())) {
                warnings.add("The readings were taken to be meter " + meter + "'s.");
            }
        }
    }
}

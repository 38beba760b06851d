package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.calendar.Hours;

/** Gives a table's numbered periods names that people would use, and writes their seasons and hours into the book. */
final class PeriodNames {
    /**
     * One period, ready to be a charge.
     *
     * @param adjective such as "summer on-peak"; empty for a table with one price all year
     * @param during the season or time-of-use period; null for always
     */
    record Period(String adjective, @Nullable String during, List<UrdbTier> tiers, String clause) {
        /** "Summer on-peak energy". */
        String title(String noun) {
            return SafeText.capitalized((adjective + " " + noun).strip());
        }
    }

    private final RateStructure table;
    private final HourlySchedule grid;
    private final BookDraft draft;

    private PeriodNames(RateStructure table, BookDraft draft) {
        this.table = table;
        this.grid = table.grid();
        this.draft = draft;
    }

    static List<Period> of(RateStructure table, BookDraft draft) {
        PeriodNames periods = new PeriodNames(table, draft);
        return table.grid().dividesHours() ? periods.byHours() : periods.bySeason();
    }

    /** Months with the same prices are one season, however the record numbers them. */
    private List<Period> bySeason() {
        List<Period> periods = new ArrayList<>();
        Months.by(month -> table.periods().get(periodOf(month))).forEach((tiers, months) -> {
            List<String> numbers = months.members().stream()
                    .map(this::periodOf)
                    .distinct()
                    .sorted()
                    .map(String::valueOf)
                    .toList();
            String clause = table.kind().structure
                    + (numbers.size() == 1 ? ", period " : ", periods ")
                    + String.join(", ", numbers);
            String season = season(months);
            periods.add(new Period(Objects.toString(season, ""), season, tiers, clause));
        });
        return periods;
    }

    private List<Period> byHours() {
        YamlMapping declared = new YamlMapping();
        List<Period> periods = new ArrayList<>();
        // Energy and demand seldom share hours, so period names include the table's name, except in the energy table.
        String suffix = table.kind() == RateStructure.Kind.ENERGY ? "" : " " + table.kind().noun;
        for (int period : grid.periods()) {
            String adjective = (Objects.toString(season(grid.monthsOf(period)), "") + " " + rank(period)).strip();
            if (!draft.claim(adjective + suffix)) {
                adjective += " period " + period;
            }
            declared.put(adjective + suffix, slots(period));
            periods.add(
                    new Period(adjective, adjective + suffix, table.periods().get(period), table.clause(period)));
        }
        draft.timeOfUse(
                table.kind().noun,
                new YamlMapping().put("clause", table.kind().scheduleClause()).put("periods", declared));
        return periods;
    }

    /** Names a period by its price rank in the month where it has most hours. On a tie, the shorter ranks higher. */
    private String rank(int period) {
        HourlySchedule.Week week =
                Collections.max(grid.months(), Comparator.comparingLong(month -> month.hoursIn(period)));
        List<Integer> ranked = week.periods().stream()
                .sorted(Comparator.comparing(this::firstPrice).thenComparingLong(other -> -week.hoursIn(other)))
                .toList();
        int place = ranked.indexOf(period);
        int lowest = ranked.size() > 3 ? 1 : 0;
        if (ranked.size() == 1) {
            return "all-hours";
        } else if (place == ranked.size() - 1) {
            return "on-peak";
        } else if (place <= lowest) {
            return place < lowest ? "super-off-peak" : "off-peak";
        }
        return ranked.size() > 4 ? "mid-peak " + (place - lowest) : "mid-peak";
    }

    private List<YamlMapping> slots(int period) {
        List<YamlMapping> slots = new ArrayList<>();
        Months.by(month -> List.of(
                        hours(grid.in(month).weekday(), period),
                        hours(grid.in(month).weekend(), period)))
                .forEach((days, months) -> {
                    if (days.get(0).equals(days.get(1))) {
                        addSlot(slots, months, List.of(), days.get(0));
                    } else {
                        addSlot(slots, months, List.of("weekdays"), days.get(0));
                        addSlot(slots, months, List.of("saturdays", "sundays"), days.get(1));
                    }
                });
        return slots;
    }

    private void addSlot(List<YamlMapping> slots, Months months, List<String> days, BitSet hours) {
        if (!hours.isEmpty()) {
            slots.add(new YamlMapping()
                    .put("season", season(months))
                    .put("days", days)
                    .put("hours", spans(hours)));
        }
    }

    private static BitSet hours(List<Integer> day, int period) {
        BitSet hours = new BitSet();
        IntStream.range(0, HourlySchedule.HOURS)
                .filter(hour -> day.get(hour) == period)
                .forEach(hours::set);
        return hours;
    }

    /** The hours as clock spans. One may wrap past midnight, and a whole day gives none. */
    private static List<String> spans(BitSet hours) {
        List<String> spans = new ArrayList<>();
        for (int from = 0; from < HourlySchedule.HOURS; from++) {
            if (hours.get(from) && !hours.get((from + HourlySchedule.HOURS - 1) % HourlySchedule.HOURS)) {
                int until = hours.nextClearBit(from);
                spans.add(new Hours(
                                from * 60,
                                (until == HourlySchedule.HOURS && hours.get(0) ? hours.nextClearBit(0) : until) * 60)
                        .toString());
            }
        }
        return spans;
    }

    private BigDecimal firstPrice(int period) {
        return table.periods().get(period).stream()
                .map(UrdbTier::price)
                .filter(price -> price.signum() != 0)
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }

    private int periodOf(Month month) {
        return grid.in(month).weekday().get(0);
    }

    private @Nullable String season(Months months) {
        return draft.season(months, table.kind().scheduleClause());
    }
}

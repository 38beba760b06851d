package org.ratebook.engine.calendar;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Names;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.Default;

/**
 * A division of all hours into named periods. Every minute of every kind of day belongs to exactly one.
 *
 * @param holidays the name of the holidays that have hours of their own; left out, a holiday is an ordinary day
 * @param observedHolidays how the weekday that stands in for a weekend holiday is priced
 */
public record TimeOfUse(
        Map<String, List<Slot>> periods,
        @Nullable String holidays,
        @Default("as-holidays") Observed observedHolidays,
        String clause) {

    /** The kinds of day. Each day is exactly one, so {@code weekdays} leaves out holidays. */
    public enum DayKind {
        WEEKDAYS,
        SATURDAYS,
        SUNDAYS,
        HOLIDAYS,
        OBSERVED_HOLIDAYS
    }

    /** Whether an observed holiday takes the hours of {@code holidays} or those of {@code observed-holidays}. */
    public enum Observed {
        AS_HOLIDAYS,
        OWN_HOURS
    }

    /** Some hours of some days. Each part that is left out means all. */
    public record Slot(@Nullable String season, List<DayKind> days, List<Hours> hours) {
        boolean inSeason(LocalDate date, Map<String, Season> seasons) {
            Season named = season == null ? null : seasons.get(season);
            return named == null || named.contains(date);
        }

        boolean covers(DayKind kind, int minute) {
            return (days.isEmpty() || days.contains(kind))
                    && (hours.isEmpty() || hours.stream().anyMatch(span -> span.contains(minute)));
        }
    }

    public DayKind kindOf(LocalDate date, Map<String, Holidays> holidaySets) {
        Holidays set = holidays == null ? null : holidaySets.get(holidays);
        if (set != null && set.isHoliday(date)) {
            return DayKind.HOLIDAYS;
        }
        if (set != null && set.isObserved(date)) {
            return observedHolidays == Observed.OWN_HOURS ? DayKind.OBSERVED_HOLIDAYS : DayKind.HOLIDAYS;
        }
        return switch (date.getDayOfWeek()) {
            case SATURDAY -> DayKind.SATURDAYS;
            case SUNDAY -> DayKind.SUNDAYS;
            default -> DayKind.WEEKDAYS;
        };
    }

    /** Whether a period's season holds on a date, whatever kind of day it is. */
    public boolean inSeason(String period, LocalDate date, Map<String, Season> seasons) {
        return periods.getOrDefault(period, List.of()).stream().anyMatch(slot -> slot.inSeason(date, seasons));
    }

    /** The minutes of the day at which the period may change, in ascending order from 0. */
    public List<Integer> boundaryMinutes() {
        Set<Integer> minutes = new TreeSet<>(Set.of(0));
        periods.values().stream()
                .flatMap(List::stream)
                .flatMap(slot -> slot.hours().stream())
                .forEach(span -> minutes.addAll(List.of(span.from(), span.until() % Hours.DAY)));
        return List.copyOf(minutes);
    }

    /** The periods that claim a minute: exactly one, in a book that has passed its check. */
    public List<String> periodsAt(LocalDate date, DayKind kind, int minute, Map<String, Season> seasons) {
        List<String> claiming = new ArrayList<>();
        periods.forEach((name, slots) -> {
            if (slots.stream().anyMatch(slot -> slot.covers(kind, minute) && slot.inSeason(date, seasons))) {
                claiming.add(name);
            }
        });
        return claiming;
    }

    /** Reports hours that belong to no period or to several, once for each mix of seasons. */
    public void checkCoverage(Map<String, Season> seasons, BookFindings findings) {
        List<String> used = periods.values().stream()
                .flatMap(List::stream)
                .flatMap(slot -> Stream.ofNullable(slot.season()))
                .toList();
        used.forEach(season -> findings.requireKnown(season, "season", seasons.keySet()));
        if (!seasons.keySet().containsAll(used)) {
            return;
        }
        Set<List<String>> seen = new HashSet<>();
        LocalDate leapYear = LocalDate.of(2000, 1, 1);
        leapYear.datesUntil(leapYear.plusYears(1)).forEach(date -> {
            List<String> holding = used.stream()
                    .distinct()
                    .filter(season ->
                            Objects.requireNonNull(seasons.get(season)).contains(date))
                    .toList();
            if (seen.add(holding)) {
                String when = holding.isEmpty()
                        ? DateTimeFormatter.ofPattern("MMMM d", Locale.US).format(date)
                        : String.join(" and ", holding);
                checkDay(date, used.isEmpty() ? "" : " (" + when + ")", seasons, findings);
            }
        });
    }

    private void checkDay(LocalDate date, String when, Map<String, Season> seasons, BookFindings findings) {
        record Fault(Hours hours, List<String> periods) {}
        Map<Fault, List<String>> faults = new LinkedHashMap<>();
        List<Integer> minutes = boundaryMinutes();
        DayKind last = holidays == null
                ? DayKind.SUNDAYS
                : observedHolidays == Observed.OWN_HOURS ? DayKind.OBSERVED_HOLIDAYS : DayKind.HOLIDAYS;
        for (DayKind kind : EnumSet.range(DayKind.WEEKDAYS, last)) {
            for (int i = 0; i < minutes.size(); i++) {
                List<String> claiming = periodsAt(date, kind, minutes.get(i), seasons);
                if (claiming.size() != 1) {
                    Hours hours = new Hours(minutes.get(i), i + 1 < minutes.size() ? minutes.get(i + 1) : Hours.DAY);
                    faults.computeIfAbsent(new Fault(hours, claiming), fault -> new ArrayList<>())
                            .add(Names.kebab(kind.name()));
                }
            }
        }
        faults.forEach((fault, kinds) -> {
            String hours = fault.hours() + " on " + String.join(", ", kinds) + when;
            if (fault.periods().isEmpty()) {
                findings.add(this, "a gap: no period covers " + hours, "Add those hours to one period.");
            } else {
                String both = String.join("' and '", fault.periods());
                findings.add(this, "an overlap: '" + both + "' each cover " + hours, "Keep those hours in one period.");
            }
        });
    }
}

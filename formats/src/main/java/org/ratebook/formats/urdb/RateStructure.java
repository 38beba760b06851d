package org.ratebook.formats.urdb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.engine.Refusal;
import tools.jackson.databind.JsonNode;

/** One of a record's price tables: the tiers of each period, and the hours that each period has. */
record RateStructure(RateStructure.Kind kind, List<List<UrdbTier>> periods, HourlySchedule grid) {
    private static final int MOST_TIERS = 1000;

    /** The four tables, by their fields. */
    enum Kind {
        ENERGY("energy", "energyratestructure", "energyweekdayschedule", "energyweekendschedule"),
        DEMAND("demand", "demandratestructure", "demandweekdayschedule", "demandweekendschedule"),
        FLAT_DEMAND("maximum demand", "flatdemandstructure", "flatdemandmonths", "flatdemandmonths"),
        COINCIDENT("coincident demand", "coincidentratestructure", "coincidentrateschedule", "coincidentrateschedule");

        final String noun;
        final String structure;
        final String weekdays;
        final String weekends;

        Kind(String noun, String structure, String weekdays, String weekends) {
            this.noun = noun;
            this.structure = structure;
            this.weekdays = weekdays;
            this.weekends = weekends;
        }

        String scheduleClause() {
            return weekdays.equals(weekends) ? weekdays : weekdays + " and " + weekends;
        }
    }

    /** Empty if the table prices nothing, or has a defect. */
    static Optional<RateStructure> read(UrdbRecord urdb, Kind kind) {
        boolean scheduled = urdb.has(kind.weekdays);
        urdb.get(kind.weekends);
        if (!urdb.has(kind.structure)) {
            if (kind == Kind.ENERGY || (scheduled && JsonValues.holdsNumber(urdb.get(kind.weekdays)))) {
                urdb.warn("The record has no " + kind.structure + ", so the book has no such charge.");
            }
            return Optional.empty();
        }
        return urdb.read(kind.structure, () -> periods(urdb, kind))
                .filter(periods -> periods.stream().anyMatch(RateStructure::isPriced))
                .flatMap(
                        periods -> grid(urdb, kind, periods.size()).map(grid -> new RateStructure(kind, periods, grid)))
                .map(table -> table.checked(urdb));
    }

    String clause(int period) {
        return kind.structure + ", period " + period;
    }

    private static boolean isPriced(List<UrdbTier> tiers) {
        return tiers.stream()
                .anyMatch(tier -> tier.price().signum() != 0 || tier.sell().signum() != 0);
    }

    private static List<List<UrdbTier>> periods(UrdbRecord urdb, Kind kind) {
        List<List<UrdbTier>> periods = new ArrayList<>();
        int tiers = 0;
        for (JsonNode period : JsonValues.list(urdb.get(kind.structure), kind.structure)) {
            List<UrdbTier> blocks = UrdbTier.listOf(period, kind.structure + ", period " + periods.size(), urdb);
            periods.add(blocks);
            tiers += blocks.size();
            if (tiers > MOST_TIERS) {
                throw new Refusal(kind.structure + " has over " + MOST_TIERS + " tiers", JsonValues.REMEDY);
            }
        }
        return periods;
    }

    private static Optional<HourlySchedule> grid(UrdbRecord urdb, Kind kind, int periods) {
        Function<String, Optional<List<List<Integer>>>> rows = field -> urdb.read(
                field,
                () -> kind == Kind.FLAT_DEMAND
                        ? HourlySchedule.monthly(urdb, field, kind.structure, periods)
                        : HourlySchedule.hourly(urdb, field, kind.structure, periods));
        Optional<List<List<Integer>>> weekdays = rows.apply(kind.weekdays);
        return rows.apply(kind.weekends).flatMap(weekends -> weekdays.map(days -> HourlySchedule.of(days, weekends)));
    }

    private RateStructure checked(UrdbRecord urdb) {
        List<Integer> used = grid.periods();
        for (int period = 0; period < periods.size(); period++) {
            List<UrdbTier> tiers = periods.get(period);
            if (!used.contains(period) && isPriced(tiers)) {
                urdb.warn(clause(period) + " is not carried over: it has prices, but no hour is scheduled in it.");
            } else if (used.contains(period) && tiers.isEmpty()) {
                urdb.warn(clause(period) + " is empty, so its price is taken as 0.");
            } else if (kind != Kind.ENERGY
                    && tiers.stream().anyMatch(tier -> tier.sell().signum() != 0)) {
                urdb.warn(clause(period) + ": sell is not carried over, since only energy is exported.");
            }
        }
        return this;
    }
}

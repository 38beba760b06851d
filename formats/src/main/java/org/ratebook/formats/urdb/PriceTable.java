package org.ratebook.formats.urdb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.engine.Refusal;
import tools.jackson.databind.JsonNode;

/** One of a record's price tables: the tiers of each period, and the hours that each period has. */
record PriceTable(PriceTable.Kind kind, List<List<Block>> periods, Grid grid) {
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
    static Optional<PriceTable> read(Tariff tariff, Kind kind) {
        boolean scheduled = tariff.has(kind.weekdays);
        tariff.get(kind.weekends);
        if (!tariff.has(kind.structure)) {
            if (kind == Kind.ENERGY || (scheduled && JsonValues.holdsNumber(tariff.get(kind.weekdays)))) {
                tariff.warn("The record has no " + kind.structure + ", so the book has no such charge.");
            }
            return Optional.empty();
        }
        return tariff.read(kind.structure, () -> periods(tariff, kind))
                .filter(periods -> periods.stream().anyMatch(PriceTable::isPriced))
                .flatMap(periods -> grid(tariff, kind, periods.size()).map(grid -> new PriceTable(kind, periods, grid)))
                .map(table -> table.checked(tariff));
    }

    String clause(int period) {
        return kind.structure + ", period " + period;
    }

    private static boolean isPriced(List<Block> tiers) {
        return tiers.stream()
                .anyMatch(tier -> tier.price().signum() != 0 || tier.sell().signum() != 0);
    }

    private static List<List<Block>> periods(Tariff tariff, Kind kind) {
        List<List<Block>> periods = new ArrayList<>();
        int tiers = 0;
        for (JsonNode period : JsonValues.list(tariff.get(kind.structure), kind.structure)) {
            List<Block> blocks = Block.listOf(period, kind.structure + ", period " + periods.size(), tariff);
            periods.add(blocks);
            tiers += blocks.size();
            if (tiers > MOST_TIERS) {
                throw new Refusal(kind.structure + " has over " + MOST_TIERS + " tiers", JsonValues.REMEDY);
            }
        }
        return periods;
    }

    private static Optional<Grid> grid(Tariff tariff, Kind kind, int periods) {
        Function<String, Optional<List<List<Integer>>>> rows = field -> tariff.read(
                field,
                () -> kind == Kind.FLAT_DEMAND
                        ? Grid.monthly(tariff, field, kind.structure, periods)
                        : Grid.hourly(tariff, field, kind.structure, periods));
        Optional<List<List<Integer>>> weekdays = rows.apply(kind.weekdays);
        return rows.apply(kind.weekends).flatMap(weekends -> weekdays.map(days -> Grid.of(days, weekends)));
    }

    private PriceTable checked(Tariff tariff) {
        List<Integer> used = grid.periods();
        for (int period = 0; period < periods.size(); period++) {
            List<Block> tiers = periods.get(period);
            if (!used.contains(period) && isPriced(tiers)) {
                tariff.warn(clause(period) + " is not carried over: it has prices, but no hour is scheduled in it.");
            } else if (used.contains(period) && tiers.isEmpty()) {
                tariff.warn(clause(period) + " is empty, so its price is taken as 0.");
            } else if (kind != Kind.ENERGY
                    && tiers.stream().anyMatch(tier -> tier.sell().signum() != 0)) {
                tariff.warn(clause(period) + ": sell is not carried over, since only energy is exported.");
            }
        }
        return this;
    }
}

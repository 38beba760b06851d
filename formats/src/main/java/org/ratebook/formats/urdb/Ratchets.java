package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ratebook.engine.book.Ratchet;

/** A record's demand ratchets, from its older list of percentages and its newer look-back fields. */
record Ratchets(List<Ratchets.Floor> floors) {
    private static final String MONTHLY = "demandratchetpercentage";
    private static final String PERCENT = "lookbackpercent";
    private static final String RANGE = "lookbackrange";
    private static final int REST_OF_YEAR = 11;
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    /** A percentage of the peaks that were set in some months of the year. */
    record Floor(BigDecimal percent, int months, Months setIn, String field) {}

    static Ratchets of(UrdbRecord urdb) {
        List<Floor> floors = new ArrayList<>();
        BigDecimal percent = percent(urdb.number(PERCENT), PERCENT, urdb);
        List<BigDecimal> flags = urdb.monthly("lookbackmonths");
        List<BigDecimal> monthly = urdb.monthly(MONTHLY);
        int range = range(urdb);
        if (percent.signum() > 0) {
            boolean flagged = flags.stream().anyMatch(flag -> flag.signum() != 0);
            floors.add(new Floor(
                    percent,
                    range,
                    Months.where(month -> !flagged || flags.get(month.ordinal()).signum() != 0),
                    PERCENT));
        }
        if (!monthly.isEmpty()) {
            Months.by(month -> percent(monthly.get(month.ordinal()), MONTHLY, urdb))
                    .forEach((part, months) -> {
                        if (part.signum() > 0) {
                            floors.add(new Floor(part, range, months, MONTHLY));
                        }
                    });
        }
        return new Ratchets(floors);
    }

    boolean isEmpty() {
        return floors.isEmpty();
    }

    String fields() {
        return floors.stream().map(Floor::field).distinct().collect(Collectors.joining(" with "));
    }

    List<YamlMapping> writtenInto(BookDraft draft) {
        return floors.stream()
                .map(floor -> new YamlMapping()
                        .put("percent", floor.percent().toPlainString())
                        .put("months", String.valueOf(floor.months()))
                        .put("set-in", draft.season(floor.setIn(), floor.field()))
                        .put("clause", floor.field()))
                .toList();
    }

    String reading() {
        return "A month's percentage is of the peak that was set in that month, and it is a floor under the bills that follow: as many as "
                + RANGE + " says, or else " + REST_OF_YEAR + ".";
    }

    /** Records write four fifths both as 0.8 and as 80, and no tariff has a ratchet of 1% or less. */
    private static BigDecimal percent(BigDecimal written, String field, UrdbRecord urdb) {
        if (written.signum() < 0 || written.compareTo(ALL) > 0) {
            urdb.defect(
                    field, field + " has " + written.toPlainString() + ", which is no percentage", JsonValues.REMEDY);
            return BigDecimal.ZERO;
        }
        return (written.compareTo(BigDecimal.ONE) <= 0 ? written.multiply(ALL) : written).stripTrailingZeros();
    }

    private static int range(UrdbRecord urdb) {
        BigDecimal range = urdb.number(RANGE);
        if (range.scale() > 0 || range.signum() < 0 || range.longValue() > Ratchet.MOST_MONTHS) {
            urdb.defect(
                    RANGE,
                    RANGE + " is " + range.toPlainString() + ", not a number of months up to " + Ratchet.MOST_MONTHS,
                    JsonValues.REMEDY);
            return REST_OF_YEAR;
        }
        return range.signum() == 0 ? REST_OF_YEAR : range.intValueExact();
    }
}

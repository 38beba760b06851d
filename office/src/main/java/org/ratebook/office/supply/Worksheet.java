package org.ratebook.office.supply;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.terms.WorksheetTerms;
import org.ratebook.office.platform.web.Tone;

/**
 * A prepared worksheet. Its figures never change; a mistake is corrected by preparing another.
 *
 * @param kind the worksheet's name in the book
 * @param authority the resolution that adopted the worksheet, or the reason that it was discarded
 */
public record Worksheet(
        long id,
        String book,
        String kind,
        String label,
        String valueName,
        LocalDate effective,
        BigDecimal proposed,
        String unit,
        String clause,
        Status status,
        LocalDate preparedOn,
        String preparedBy,
        @Nullable LocalDate decidedOn,
        @Nullable String decidedBy,
        @Nullable String authority) {

    /** An adopted worksheet is replaced when another is adopted for the same day. */
    public enum Status {
        PROPOSED,
        ADOPTED,
        DISCARDED,
        REPLACED
    }

    /**
     * How the worksheet's value was calculated.
     *
     * @param figures what was given, by label
     * @param carried what the next worksheet starts from, by input
     */
    public record Working(
            WorksheetTerms.@Nullable Lines heading,
            List<WorksheetTerms.Line> lines,
            Map<String, String> figures,
            List<String> steps,
            Map<String, String> carried) {}

    /** The value with its unit. */
    public String value() {
        return (proposed.toPlainString() + " " + unit).strip();
    }

    public Tone tone() {
        return status == Status.ADOPTED ? Tone.GOOD : status == Status.PROPOSED ? Tone.WARNING : Tone.PLAIN;
    }
}

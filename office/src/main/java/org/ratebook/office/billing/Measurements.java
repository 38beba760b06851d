package org.ratebook.office.billing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.metering.ReadLine;

/**
 * What the meters gave for one part of a bill.
 *
 * @param registers the quantities that were priced, by the book's names
 * @param intervals whether interval data was priced; metering keeps it unchanged until the bill is cancelled
 * @param history the figures of earlier bills that a ratchet or yearly minimum was given; null for most
 * @param peaks the peaks that later bills' ratchets will be given
 * @param warnings the rating engine's warnings
 * @param rebill null unless the days were billed before, and the rebill is limited or credited
 */
public record Measurements(
        Map<String, BigDecimal> registers,
        boolean intervals,
        List<ReadLine> reads,
        List<TrueUp> trueUps,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, BigDecimal> history,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, BigDecimal> peaks,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Rebill rebill) {

    Measurements with(Rebill limited) {
        return new Measurements(registers, intervals, reads, trueUps, history, peaks, warnings, limited);
    }
}

package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.ratebook.office.metering.ReadLine;

/**
 * What the meters gave for one part of a bill.
 *
 * @param registers the quantities that were priced, by the book's names
 * @param intervals whether interval data was priced; metering keeps it unchanged for as long as the bill stands
 * @param warnings what the rater wished to be known
 */
public record Measurements(
        Map<String, BigDecimal> registers,
        boolean intervals,
        List<ReadLine> reads,
        List<TrueUp> trueUps,
        List<String> warnings) {}

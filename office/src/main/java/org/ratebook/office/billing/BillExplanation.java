package org.ratebook.office.billing;

import java.util.List;

/**
 * One part of a bill, recalculated from what the bill stored.
 *
 * @param agrees whether the lines came out as they were issued
 */
public record BillExplanation(BillPart part, List<ExplainedLine> lines, boolean agrees) {
    /** A recomputed line, and the steps from the meter and the book to its amount. */
    public record ExplainedLine(BillLine line, List<String> steps) {}
}

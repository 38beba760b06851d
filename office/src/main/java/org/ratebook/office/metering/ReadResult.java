package org.ratebook.office.metering;

/**
 * What became of a read that was entered.
 *
 * @param note what whoever entered it should know; empty when all is well
 * @param toReview whether it went to the review queue
 */
public record ReadResult(Effect effect, String note, boolean toReview) {
    public static final ReadResult UNCHANGED = new ReadResult(Effect.UNCHANGED, "", false);

    /** What it did to the meter's reads. */
    public enum Effect {
        ADDED,
        CHANGED,
        UNCHANGED
    }
}

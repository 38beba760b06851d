package org.ratebook.office.disputes;

import org.ratebook.office.platform.web.Tone;

/** Whom a dispute is waiting for. */
public enum DisputeStage {
    UNDER_REVIEW(Tone.INFO),
    AWAITING_APPROVAL(Tone.WARNING),
    /** The customer may still appeal, and is protected meanwhile. */
    ANSWERED(Tone.GOOD),
    CLOSED(Tone.PLAIN);

    private final Tone tone;

    DisputeStage(Tone tone) {
        this.tone = tone;
    }

    public Tone tone() {
        return tone;
    }
}

package org.ratebook.office.plans;

import org.ratebook.office.platform.web.Tone;

/** How a plan stands. */
public enum PlanState {
    KEPT,
    BROKEN,
    PAID_OFF,
    /** A later plan took over what was left. */
    REPLACED,
    /** Ended by a manager, which is no default. */
    CANCELLED;

    public Tone tone() {
        return this == KEPT ? Tone.GOOD : this == BROKEN ? Tone.BAD : Tone.PLAIN;
    }
}

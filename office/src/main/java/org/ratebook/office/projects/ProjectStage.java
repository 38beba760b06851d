package org.ratebook.office.projects;

import org.ratebook.office.platform.web.Tone;

/** How far a project has come. */
public enum ProjectStage {
    QUOTED,
    CONTRACTED,
    STARTED,
    COMPLETED,
    SETTLED,
    /** The customer has given up the facilities, and recurring charges have stopped. */
    ENDED,
    CANCELLED;

    /** Whether the price is still open, so that money can be held for it. */
    public boolean isOpen() {
        return compareTo(SETTLED) < 0;
    }

    public boolean isBuilt() {
        return this == COMPLETED || this == SETTLED;
    }

    public Tone tone() {
        return isOpen() ? Tone.INFO : this == SETTLED ? Tone.GOOD : Tone.PLAIN;
    }
}

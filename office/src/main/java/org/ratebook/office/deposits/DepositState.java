package org.ratebook.office.deposits;

import org.ratebook.engine.credit.RequestedDeposit.Stage;
import org.ratebook.office.platform.web.Tone;

/** The status of a deposit. */
public enum DepositState {
    /** Optional under the book, or missing a figure for its amount, so staff must request or waive it. */
    PROPOSED("To decide"),
    DUE("Due"),
    /** Charged on a bill that has not been paid yet. */
    BILLED("On the bill"),
    HELD("Held"),
    RETURNED("Returned"),
    APPLIED("Used on closing"),
    WAIVED("Waived"),
    /** Required, but other deposits already cover the amount. */
    COVERED("Already covered"),
    /** Its cause has gone, as when a payment turns out to have been on time. */
    WITHDRAWN("Withdrawn");

    private final String label;

    DepositState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether the deposit has been requested, and has not been returned or ended. */
    public boolean isLive() {
        return this == DUE || this == BILLED || this == HELD;
    }

    /** Whether it still waits for staff or for the customer. */
    public boolean isOpen() {
        return this == PROPOSED || this == DUE || this == BILLED;
    }

    Stage stage() {
        return switch (this) {
            case PROPOSED -> Stage.PROPOSED;
            case DUE, BILLED -> Stage.DUE;
            case HELD -> Stage.HELD;
            case RETURNED -> Stage.RETURNED;
            case APPLIED, WAIVED, COVERED -> Stage.SETTLED;
            case WITHDRAWN -> Stage.WITHDRAWN;
        };
    }

    public Tone tone() {
        return this == HELD ? Tone.GOOD : isOpen() ? Tone.WARNING : Tone.PLAIN;
    }
}

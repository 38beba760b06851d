package org.ratebook.engine.plans;

/** How a plan stands. */
public enum PlanState {
    KEPT,
    BROKEN,
    PAID_OFF,
    /** A later plan took over what was left. */
    REPLACED,
    /** Ended by a manager, or by the cancelling of all its bills. That is no default. */
    CANCELLED
}

package org.ratebook.engine.plans;

public enum PlanState {
    KEPT,
    BROKEN,
    PAID_OFF,
    /** A later plan took over what was left. */
    REPLACED,
    /** Ended by a manager, or because all its bills were cancelled. It does not count as broken. */
    CANCELLED
}

package org.ratebook.engine.simulation.model;

import java.util.function.Supplier;

/** Something that must always hold, and did not. */
public final class InvariantViolation extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The manual's five statements, and what the guard must and must not allow. */
    public enum Of {
        PAYING_AS_TOLD,
        MONEY,
        UNDOING,
        ORDER_OF_ENTRY,
        SAME_LIMIT,
        LATE_CHARGES,
        LAWFUL_SHUT_OFF,
        COLLECTION_ENDS,
        NO_CRASH
    }

    private final Of what;

    InvariantViolation(Of what, String how, Throwable cause) {
        super(what + ": " + how, cause);
        this.what = what;
    }

    public Of what() {
        return what;
    }

    static void unless(boolean holds, Of what, Supplier<String> how) {
        if (!holds) {
            throw new InvariantViolation(what, how.get(), null);
        }
    }

    static void unlessEqual(Object found, Object expected, Of what, String subject) {
        unless(found.equals(expected), what, () -> subject + "\n  found    " + found + "\n  expected " + expected);
    }
}

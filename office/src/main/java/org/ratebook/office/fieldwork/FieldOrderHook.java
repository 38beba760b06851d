package org.ratebook.office.fieldwork;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.decision.Objection;

/**
 * A bean that can veto field orders or act on them. Every hook is called for every order, in the order's transaction,
 * with the account locked.
 */
public interface FieldOrderHook {

    /**
     * Why the order may not be carried out on a day. Any objection stops it from being opened, printed or completed.
     */
    default List<Objection> objections(FieldOrder order, LocalDate day) {
        return List.of();
    }

    /** Lines to print on the order. */
    default List<String> instructions(FieldOrder order, LocalDate day) {
        return List.of();
    }

    /** A Refusal thrown here leaves the order open. */
    default void completed(FieldOrder order, CrewReport report) {}

    default void cancelled(FieldOrder order, LocalDate on) {}
}

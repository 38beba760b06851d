package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.terms.Provision;

/**
 * Whether a service may be shut off, and if not, why not and from when.
 *
 * @param objections those for the deciding bill or violation, longest-lasting first; none if the shut-off is lawful on
 *     the day asked
 * @param firstLawfulDay the day asked or a later one, if nothing changes; null if waiting alone never makes it lawful
 * @param expectedDay the same if the missing notices go out on time; null while a protection has no end date
 * @param subjects the ids of the debts or violations for which it is lawful on the day asked
 * @param steps the ground, and the notices found in order, with their clauses
 * @param duties what the field worker must do
 */
public record ShutOffVerdict(
        List<Objection> objections,
        @Nullable LocalDate firstLawfulDay,
        @Nullable LocalDate expectedDay,
        List<String> subjects,
        List<String> steps,
        List<Provision> duties) {

    public boolean allowed() {
        return objections.isEmpty();
    }

    /** Throws a {@link Refusal} that lists every objection, if there is any. */
    public void require() {
        new Verdict(objections).require();
    }
}

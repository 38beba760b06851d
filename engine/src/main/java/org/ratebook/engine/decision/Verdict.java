package org.ratebook.engine.decision;

import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Whether an action is allowed, with every objection to it. */
public record Verdict(List<Objection> objections) {

    public Verdict {
        objections = List.copyOf(objections);
    }

    public boolean allowed() {
        return objections.isEmpty();
    }

    /** Throws a {@link Refusal} that lists every objection, if there is any. */
    public void require() {
        Refusal.ifAny(objections.stream()
                .map(objection -> new Problem("", objection.toString(), ""))
                .toList());
    }
}

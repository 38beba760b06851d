package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.decision.Objection;

/** Tells an application what is being built for its account. */
public interface ConstructionWork {

    /**
     * One piece of work.
     *
     * @param unmet why service may not be connected yet; empty once it is paid for and built
     */
    record Work(String label, String href, List<Objection> unmet) {}

    /** The work for an account that has not been called off. */
    List<Work> onAccount(long accountId, LocalDate day);
}

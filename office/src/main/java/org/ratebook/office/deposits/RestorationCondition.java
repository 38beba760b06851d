package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.decision.Objection;

/** A bean that checks something which must be in place before service is restored, such as a new deposit. */
public interface RestorationCondition {

    /** The conditions that are not met on a day. Not called after a wrongful shut-off. */
    List<Objection> unmet(long serviceId, Restoration terms, LocalDate shutOffOn, LocalDate day);
}

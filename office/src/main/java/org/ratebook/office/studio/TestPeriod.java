package org.ratebook.office.studio;

import java.time.LocalDate;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** The billed history that is studied: the periods that ended after {@code from} and by {@code to}. */
public record TestPeriod(LocalDate from, LocalDate to) {
    public static TestPeriod yearTo(LocalDate today) {
        return new TestPeriod(today.minusYears(1), today);
    }

    /** Checked here and not in the constructor, so that a form shows the refusal beside its field. */
    public TestPeriod checked() {
        if (!to.isAfter(from)) {
            throw new Refusal(new Problem("to", to + " is not after " + from, "Give the earlier date first."));
        }
        return this;
    }
}

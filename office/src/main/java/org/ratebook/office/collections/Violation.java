package org.ratebook.office.collections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.ShutOffFacts;

/** Something that staff found at a service, on one of the book's grounds for shut-off other than a bill. */
public record Violation(
        long id,
        @JsonIgnore long accountId,
        long serviceId,
        String ground,
        String label,
        String clause,
        LocalDate foundOn,
        @Nullable LocalDate curedOn,
        String note) {

    boolean standsOn(LocalDate day) {
        return !foundOn.isAfter(day) && (curedOn == null || curedOn.isAfter(day));
    }

    /** The key by which notices refer to this violation. */
    String subject() {
        return "finding:" + id;
    }

    public ShutOffFacts.Violation violation() {
        return new ShutOffFacts.Violation(subject(), ground, foundOn, curedOn);
    }
}

package org.ratebook.office.fieldwork;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An order that staff ask for by hand. It has no reference, so it cannot be mistaken for an order that another area
 * opened.
 */
public record OrderRequest(
        long serviceId,
        OrderKind kind,
        LocalDate scheduledFor,
        String purpose,
        @Nullable String instructions) {

    public NewFieldOrder order() {
        return new NewFieldOrder(serviceId, kind, scheduledFor, purpose, null, requireNonNullElse(instructions, ""));
    }
}

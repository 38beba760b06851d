package org.ratebook.office.fieldwork;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A request for field work.
 *
 * @param purpose why, in a few words for people
 * @param reference how the area that asks will know the order in its hook; null for one that staff ask for by hand
 */
public record NewFieldOrder(
        long serviceId,
        OrderKind kind,
        LocalDate scheduledFor,
        String purpose,
        @Nullable String reference,
        String instructions) {}

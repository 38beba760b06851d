package org.ratebook.office.fieldwork;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A request for field work.
 *
 * @param purpose why, in a few words for people
 * @param reference by which the requesting area's hook recognizes the order; null for one that staff ask for by hand
 */
public record NewFieldOrder(
        long serviceId,
        OrderKind kind,
        LocalDate scheduledFor,
        String purpose,
        @Nullable String reference,
        String instructions) {}

package org.ratebook.office.accounts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A customer who is, or was until a day, responsible for an account. */
public record Holder(
        long id,
        long customerId,
        String name,
        LocalDate since,
        @Nullable LocalDate until) {}

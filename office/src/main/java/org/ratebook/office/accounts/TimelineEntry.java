package org.ratebook.office.accounts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * A line of the account's timeline.
 *
 * @param detail may be empty
 * @param amount what it added to the balance, where it is about money
 */
public record TimelineEntry(
        LocalDate date,
        String title,
        String detail,
        @Nullable Money amount,
        @Nullable String href) {}

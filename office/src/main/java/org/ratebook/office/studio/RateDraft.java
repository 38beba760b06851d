package org.ratebook.office.studio;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a book in which new rates are proposed. The last three components are null until it is adopted.
 *
 * @param baseDigest the version of the book that it was copied from
 * @param revision goes up by one with each edit
 */
public record RateDraft(
        long id,
        String book,
        String name,
        String baseDigest,
        int revision,
        String createdBy,
        LocalDate createdOn,
        @Nullable String resolution,
        @Nullable LocalDate effective,
        @Nullable String adoptedBy) {
    public boolean adopted() {
        return resolution != null;
    }
}

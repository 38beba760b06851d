package org.ratebook.office.collections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.Circumstance;

/**
 * A circumstance on an account's record, which the book and the law may turn into a protection or a further notice.
 *
 * @param until the first day on which it no longer holds
 * @param name of a third party, who also has an address and perhaps an e-mail address
 */
public record Protection(
        long id,
        @JsonIgnore long accountId,
        Circumstance kind,
        LocalDate since,
        @Nullable LocalDate until,
        @Nullable String note,
        @Nullable String name,
        @Nullable String address,
        @Nullable String email) {

    public boolean holdsOn(LocalDate day) {
        return !since.isAfter(day) && (until == null || until.isAfter(day));
    }
}

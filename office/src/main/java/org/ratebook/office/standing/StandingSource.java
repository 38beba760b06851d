package org.ratebook.office.standing;

import java.time.LocalDate;
import java.util.Map;

/** A bean that knows something which the shut-off guard, the notices or the late charges must respect. */
public interface StandingSource {

    /**
     * How things stood on a day, which may be long past. Answer for thousands of accounts in a query or two, and leave
     * out those with nothing to say. Call {@link Watchlist#lookAgain} when the answer changes.
     */
    Map<Long, Standing> on(long[] accountIds, LocalDate day);
}

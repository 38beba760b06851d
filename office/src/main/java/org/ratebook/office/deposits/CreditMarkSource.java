package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.credit.CreditRecord;

/** A bean that knows some of the marks on customers' credit records. */
public interface CreditMarkSource {

    /** The marks made by the end of a day, for the accounts that have any. Those before {@code since} may be left out. */
    Map<Long, List<CreditRecord.Entry>> through(long[] accountIds, LocalDate since, LocalDate day);

    /**
     * For each account, text that is cheap to get and differs whenever its marks through the day may. An area that has
     * the record considered as it makes a mark need give none.
     */
    default Map<Long, String> revisions(long[] accountIds, LocalDate day) {
        return Map.of();
    }
}

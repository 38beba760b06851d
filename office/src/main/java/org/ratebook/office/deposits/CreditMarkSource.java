package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.credit.CreditRecord;

/** Implemented by each area that puts marks, such as late payments, on customers' credit records. */
public interface CreditMarkSource {

    /** The marks made by the end of a day, by account. Those before {@code since} may be left out. */
    Map<Long, List<CreditRecord.Entry>> marksThrough(long[] accountIds, LocalDate since, LocalDate day);

    /**
     * For each account, a cheap fingerprint that changes whenever its marks through the day may have. A source that
     * calls {@link DepositDemands#consider} as it makes each mark needs none.
     */
    default Map<Long, String> revisions(long[] accountIds, LocalDate day) {
        return Map.of();
    }
}

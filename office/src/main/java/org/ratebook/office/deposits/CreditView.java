package org.ratebook.office.deposits;

import java.util.List;
import org.ratebook.engine.credit.CreditRecord;

/**
 * An account's credit on one day.
 *
 * @param books the books under which the account has had service
 * @param record every mark, newest first
 */
public record CreditView(
        List<String> books,
        List<CreditChecks.Rating> ratings,
        List<Deposit> deposits,
        List<CreditChecks.Recorded> decisions,
        List<CreditRecord.Entry> record,
        List<StaffMark> staffMarks) {}

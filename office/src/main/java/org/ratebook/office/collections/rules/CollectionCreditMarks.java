package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.office.collections.sql.CollectionsQueue;
import org.ratebook.office.collections.sql.DelinquencyQueries;
import org.ratebook.office.deposits.CreditMarkSource;
import org.ratebook.office.ledger.AccountHistories;
import org.springframework.stereotype.Component;

/** The marks that late bills, closing bills, notices and shut-offs leave on a credit record. */
@Component
record CollectionCreditMarks(DelinquencyQueries queries, AccountHistories histories, CollectionsQueue queue)
        implements CreditMarkSource {

    @Override
    public Map<Long, List<CreditRecord.Entry>> marksThrough(long[] accountIds, LocalDate since, LocalDate day) {
        Map<Long, List<CreditRecord.Entry>> marks = new HashMap<>();
        Map<Long, LocalDate> firstDays = queue.firstMarks(accountIds, day);
        firstDays.replaceAll((id, first) -> first.isBefore(since) ? since : first);
        histories
                .from(firstDays)
                .forEach((id, history) -> marks.put(id, history.on(day).marks()));
        marks.values().removeIf(List::isEmpty);
        return marks;
    }

    /**
     * Entries, notices and shut-offs are only added or marked void, so their counts reveal any change. Entries of older
     * years are not counted, because undoing one triggers a new reading of the credit record anyway.
     */
    @Override
    public Map<Long, String> revisions(long[] accountIds, LocalDate day) {
        return queries.revisions(accountIds, day);
    }
}

package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.office.collections.sql.CollectionsQueue;
import org.ratebook.office.deposits.CreditMarkSource;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The marks that late bills, closing bills, notices and shut-offs leave on a credit record. */
@Component
record CollectionCreditMarks(SqlClient jdbc, AccountHistories histories, CollectionsQueue queue)
        implements CreditMarkSource {

    @Override
    public Map<Long, List<CreditRecord.Entry>> through(long[] accountIds, LocalDate since, LocalDate day) {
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
     * Entries, notices and shut-offs are only ever added or struck out, so counting them shows any change. Older years'
     * entries are not counted: whatever undoes one has the record read again by itself.
     */
    @Override
    public Map<Long, String> revisions(long[] accountIds, LocalDate day) {
        return jdbc
                .sql("""
                        select a.id, row(
                            (select row(count(*), count(*) filter (where due < :day)) from ledger_posted_entry
                             where account_id = a.id and date between :recent and :day),
                            (select row(count(*), count(withdrawn_for)) from notice where account_id = a.id and day <= :day),
                            (select row(count(*), count(wrongful_for)) from shut_off where account_id = a.id and off_on <= :day),
                            (select count(*) from closeofday_change where account_id = a.id and day <= :day))::text
                        from unnest(:ids::bigint[]) as a (id)""")
                .param("ids", accountIds)
                .param("day", day)
                .param("recent", day.withDayOfYear(1).minusYears(1))
                .query((row, index) -> Map.entry(row.getLong(1), row.getString(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}

package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.credit.CreditRecord;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** Puts each account's credit record together from every area's {@link CreditMarkSource}. */
@Service
public record CreditRecords(ObjectProvider<CreditMarkSource> sources) {

    public CreditRecord of(long accountId, LocalDate day) {
        return of(new long[] {accountId}, day).getOrDefault(accountId, CreditRecord.CLEAN);
    }

    /** The records at the end of a day. An account with a clean record is left out. */
    public Map<Long, CreditRecord> of(long[] accountIds, LocalDate day) {
        return of(accountIds, LocalDate.MIN, day);
    }

    /** Reads fewer rows, for rules that no late bill or notice before {@code since} can affect. */
    public Map<Long, CreditRecord> of(long[] accountIds, LocalDate since, LocalDate day) {
        Map<Long, List<CreditRecord.Entry>> marks = new HashMap<>();
        sources.orderedStream()
                .forEach(source -> source.marksThrough(accountIds, since, day)
                        .forEach((account, entries) -> marks.computeIfAbsent(account, id -> new ArrayList<>())
                                .addAll(entries)));
        Map<Long, CreditRecord> records = new HashMap<>();
        marks.forEach((account, entries) -> records.put(account, new CreditRecord(entries)));
        return records;
    }

    /** While an account's revision stays the same, its record need not be read again. */
    public Map<Long, String> revisions(long[] accountIds, LocalDate day) {
        Map<Long, String> revisions = new HashMap<>();
        sources.orderedStream()
                .forEach(source -> source.revisions(accountIds, day)
                        .forEach((account, revision) -> revisions.merge(account, revision, String::concat)));
        return revisions;
    }
}

package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.office.library.Catalog;
import org.ratebook.office.library.Library;
import org.ratebook.office.standing.CloseOfDayStep;
import org.ratebook.office.standing.CreditRecords;
import org.ratebook.office.standing.EachApart;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Looks at the records of the accounts that have been behind, for deposits to ask for or to withdraw. */
@Component
@Order(220)
class DemandStep implements CloseOfDayStep {
    private final JdbcClient jdbc;
    private final Library library;
    private final CreditRecords records;
    private final DepositRows rows;
    private final DepositDemands demands;
    private final EachApart eachApart;

    DemandStep(
            JdbcClient jdbc,
            Library library,
            CreditRecords records,
            DepositRows rows,
            DepositDemands demands,
            EachApart eachApart) {
        this.jdbc = jdbc;
        this.library = library;
        this.records = records;
        this.rows = rows;
        this.demands = demands;
        this.eachApart = eachApart;
    }

    private record Watched(long accountId, String book, String accountClass) {}

    @Override
    public String name() {
        return "Ask for new deposits";
    }

    @Override
    public long close(LocalDate day) {
        LocalDate eve = day.minusDays(1);
        jdbc.sql("""
                        insert into deposit_watch (account_id)
                        select account_id from bill where due = :eve and ledger_balance_on(account_id, :eve) > 0
                        on conflict do nothing""").param("eve", eve).update();
        List<Watched> watched =
                jdbc.sql("""
                        select distinct w.account_id, s.book, a.account_class
                        from deposit_watch w join account a on a.id = w.account_id join service s on s.account_id = a.id
                        where s.starts_on <= :day and (s.stops_on is null or s.stops_on > :day)
                        order by w.account_id, s.book""").param("day", day).query(Watched.class).list();
        long done = eachApart.run(
                watched, chunk -> sift(chunk, day), accountId -> demands.consider(accountId, day, Map.of()) > 0);
        jdbc.sql("""
                        update deposit_watch w set quiet_since = case when found.behind then null else :day end
                        from (select account_id, exists (select from ledger_unpaid(account_id, :eve, :day) u where u.due < :day)
                                  and exists (select from service s where s.account_id = each.account_id
                                              and (s.stops_on is null or s.stops_on > :day)) as behind
                              from deposit_watch each) found
                        where found.account_id = w.account_id and found.behind = (w.quiet_since is not null)""").param("eve", eve).param("day", day).update();
        jdbc.sql("delete from deposit_watch where quiet_since < ?").param(day).update();
        return done;
    }

    private List<Long> sift(List<Watched> chunk, LocalDate day) {
        Catalog catalog = library.catalog();
        long[] ids = chunk.stream().mapToLong(Watched::accountId).distinct().toArray();
        Map<Long, CreditRecord> marked = records.of(ids, day);
        Map<Long, List<Deposit>> deposits = rows.of(ids).stream().collect(Collectors.groupingBy(Deposit::accountId));
        return chunk.stream()
                .filter(each -> DepositDemands.needsAttention(
                        catalog.edition(each.book()).inquiry(each.accountClass(), day),
                        marked.getOrDefault(each.accountId(), CreditRecord.CLEAN),
                        deposits.getOrDefault(each.accountId(), List.of())))
                .map(Watched::accountId)
                .distinct()
                .toList();
    }
}

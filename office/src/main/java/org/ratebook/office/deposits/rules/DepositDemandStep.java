package org.ratebook.office.deposits.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.DepositRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.deposits.CreditRecords;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Looks at the records of the accounts that have been behind, for deposits to ask for or to withdraw. */
@Component
@Order(220)
record DepositDemandStep(
        SqlClient jdbc, RuleContexts questions, CreditRecords records, DepositStore rows, DepositDemands demands)
        implements CloseOfDayStep {

    /** @param circumstances what a look depends on besides the record: class, books, inputs and deposits */
    private record Watched(
            long accountId,
            List<String> books,
            String circumstances,
            @Nullable String revision,
            boolean due) {}

    private record Look(
            long accountId, String revision, @Nullable LocalDate next, boolean behind, boolean needsAttention) {}

    @Override
    public String name() {
        return "Ask for new deposits";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        jdbc.sql("""
                        insert into deposit_watch (account_id)
                        select account_id from billing_bill join ledger_account_balance b using (account_id)
                        where due = :eve and b.balance > coalesce((
                            select sum(amount) from ledger_posted_entry where account_id = b.account_id and date > :eve), 0)
                        on conflict do nothing""").param("eve", day.minusDays(1)).update();
        jdbc.sql("""
                        insert into deposit_watch (account_id) select unnest(:queued::bigint[])
                        on conflict (account_id) do update set quiet_since = null, revision = null""").param("queued", batch.queuedAccounts()).update();
        List<Look> looks = batch.scan(watched(day), Watched::accountId, chunk -> sift(chunk, day));
        long done = batch.inSets(
                looks.stream().filter(Look::needsAttention).map(Look::accountId).toList(),
                accountIds -> demands.consider(accountIds, day, Map.of()));
        if (!looks.isEmpty()) {
            remember(looks, day);
        }
        return done;
    }

    private List<Watched> watched(LocalDate day) {
        return jdbc.sql("""
                        select w.account_id, running.books, w.revision,
                               w.quiet_since is not null or coalesce(w.look_on <= :day, false) as due,
                               row(a.account_class, running.books, (select max(id) from book_adoption), array(
                                   select state from deposit where account_id = a.id order by id), array(
                                   select t.inputs from accounts_service s join accounts_terms t on t.service_id = s.id
                                   where s.account_id = a.id and t.since <= :day and (s.stops_on is null or s.stops_on > :day)
                                   order by s.id, t.since))::text as circumstances
                        from deposit_watch w join accounts_account a using (account_id)
                        cross join lateral (select array(
                            select distinct book from accounts_service
                            where account_id = a.id and starts_on <= :day and (stops_on is null or stops_on > :day)
                            order by book) as books offset 0) running
                        order by w.account_id""").param("day", day).query(Watched.class).list();
    }

    /** Reads only the records that have changed or whose day has come. */
    private List<Look> sift(List<Watched> chunk, LocalDate day) {
        Map<Long, String> revisions = records.revisions(ids(chunk), day);
        Function<Watched, String> revision = each -> each.circumstances() + revisions.get(each.accountId());
        List<Watched> awake = chunk.stream()
                .filter(each -> each.due() || !revision.apply(each).equals(each.revision()))
                .toList();
        if (awake.isEmpty()) {
            return List.of();
        }
        BiFunction<Long, String, RuleContext> asked = questions.aboutAccounts(ids(awake), day);
        Map<Long, List<Deposit>> deposits = rows.byAccount(ids(awake));
        LocalDate since = awake.stream()
                .flatMap(each -> each.books().stream()
                        .map(book -> DepositDemandRules.looksBackTo(
                                asked.apply(each.accountId(), book),
                                Deposit.asAsked(deposits.getOrDefault(each.accountId(), List.of())))))
                .min(Comparator.naturalOrder())
                .orElse(day);
        Map<Long, CreditRecord> marked = records.of(ids(awake), since, day);
        List<Look> looks = new ArrayList<>();
        for (Watched each : awake) {
            long id = each.accountId();
            CreditRecord record = marked.getOrDefault(id, CreditRecord.CLEAN);
            List<RuleContext> inquiries =
                    each.books().stream().map(book -> asked.apply(id, book)).toList();
            boolean needsAttention = inquiries.stream()
                    .anyMatch(context -> DepositDemandRules.needsAttention(
                            context, record, Deposit.asAsked(deposits.getOrDefault(id, List.of()))));
            // Being up to date is judged on the night before, so a change is looked at again the next day.
            boolean unsettled = needsAttention || !revision.apply(each).equals(each.revision());
            looks.add(new Look(
                    id,
                    revision.apply(each),
                    unsettled ? day.plusDays(1) : nextChange(inquiries, record),
                    record.isBehindOn(day),
                    needsAttention));
        }
        return looks;
    }

    private void remember(List<Look> looks, LocalDate day) {
        jdbc.sql("""
                        update deposit_watch w set revision = look.revision, look_on = look.next, quiet_since = case when look.behind
                             and exists (select from accounts_service s where s.account_id = look.id
                                         and (s.stops_on is null or s.stops_on > :day))
                            then null else coalesce(w.quiet_since, :day) end
                        from unnest(:ids::bigint[], :revisions::text[], :next::date[], :behind::boolean[]) as look (id, revision, next, behind)
                        where w.account_id = look.id""")
                .param("ids", looks.stream().mapToLong(Look::accountId).toArray())
                .param("revisions", looks.stream().map(Look::revision).toArray(String[]::new))
                .param("next", looks.stream().map(Look::next).toArray(LocalDate[]::new))
                .param(
                        "behind",
                        looks.stream()
                                .map(look -> String.valueOf(look.behind()))
                                .toArray(String[]::new))
                .param("day", day)
                .update();
        jdbc.update("delete from deposit_watch where quiet_since < ?", day);
    }

    private static @Nullable LocalDate nextChange(List<RuleContext> inquiries, CreditRecord record) {
        return inquiries.stream()
                .flatMap(context -> DepositRules.nextChange(context, record).stream())
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static long[] ids(List<Watched> accounts) {
        return accounts.stream().mapToLong(Watched::accountId).toArray();
    }
}

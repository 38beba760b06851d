package org.ratebook.office.deposits.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.deposits.CreditChecks;
import org.ratebook.office.deposits.CreditDecision;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.StaffMark;
import org.ratebook.office.deposits.StaffMarks;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Credit decisions, staff's credit marks, and the queue of accounts whose credit records close of day reviews. */
@Component
public record CreditStore(SqlClient jdbc) {

    /** @param circumstances what a review depends on besides the record: class, books, inputs and deposits */
    public record Candidate(
            long accountId,
            List<String> books,
            String circumstances,
            @Nullable String revision,
            boolean due) {}

    /** The result of reviewing an account. {@code next} is the day to review it again even if nothing changes. */
    public record Review(
            long accountId, String revision, @Nullable LocalDate next, boolean behind, boolean needsAttention) {}

    public boolean hasDecision(String reference) {
        return jdbc.one(Boolean.class, "select exists (select from credit_decision where reference = ?)", reference);
    }

    public void addDecision(
            long accountId,
            String reference,
            String book,
            LocalDate day,
            CreditDecision decision,
            String decidedBy,
            @Nullable Money expectedBill) {
        jdbc.update(
                """
                insert into credit_decision (account_id, reference, book, date, established, clause, decided_by, steps, expected_bill)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                accountId,
                reference,
                book,
                day,
                decision.established(),
                decision.clause(),
                decidedBy,
                decision.steps().toArray(String[]::new),
                expectedBill);
    }

    /** Newest first. */
    public List<CreditChecks.Recorded> decisions(long accountId) {
        return jdbc.list(
                CreditChecks.Recorded.class,
                "select * from credit_decision where account_id = ? order by id desc",
                accountId);
    }

    public boolean establishedSince(long accountId, String book, LocalDate day) {
        return jdbc.one(Boolean.class, """
                select exists (select from credit_decision
                where account_id = ? and book = ? and date >= ? and established)""", accountId, book, day);
    }

    /** The average bill that was estimated at the latest credit check under the deposit's book. */
    public Optional<String> expectedBill(Deposit deposit) {
        return jdbc.find(String.class, """
                select expected_bill::text from credit_decision
                where account_id = ? and book = ? and expected_bill is not null order by id desc limit 1""", deposit.accountId(), deposit.book());
    }

    /** Returns false if the account already has the mark. */
    public boolean addMark(long accountId, StaffMarks.NewMark mark) {
        return jdbc.update("""
                insert into credit_mark (account_id, mark, date, note)
                values (?, ?, ?, ?) on conflict do nothing""", accountId, mark.mark(), mark.date(), mark.note()) > 0;
    }

    public boolean withdrawMark(long accountId, long id, LocalDate today) {
        return jdbc.update("""
                update credit_mark set withdrawn_on = coalesce(withdrawn_on, ?)
                where id = ? and account_id = ?""", today, id, accountId) > 0;
    }

    public List<StaffMark> marks(long... accountIds) {
        return jdbc.list(
                StaffMark.class,
                "select * from credit_mark where account_id = any(?) and withdrawn_on is null order by date desc",
                accountIds);
    }

    /** Queues the accounts that had a bill due the day before, and still owed money at the end of that day. */
    public void queuePastDue(LocalDate day) {
        jdbc.sql("""
                insert into deposit_watch (account_id)
                select account_id from billing_bill join ledger_account_balance b using (account_id)
                where due = :eve and b.balance > coalesce((
                    select sum(amount) from ledger_posted_entry where account_id = b.account_id and date > :eve), 0)
                on conflict do nothing""").param("eve", day.minusDays(1)).update();
    }

    /** Queues accounts for a full review at the next close of day. */
    public void queue(long[] accountIds) {
        jdbc.update("""
                insert into deposit_watch (account_id) select unnest(?::bigint[])
                on conflict (account_id) do update set quiet_since = null, revision = null""", accountIds);
    }

    public List<Candidate> candidates(LocalDate day) {
        return jdbc.sql("""
                select w.account_id, running.books, w.revision,
                       w.quiet_since is not null or coalesce(w.look_on <= :day, false) as due,
                       row(a.account_class, running.books, (select id from tariffs_last_adoption), array(
                           select state from deposit where account_id = a.account_id order by id), array(
                           select t.inputs from accounts_service s join accounts_terms t on t.service_id = s.id
                           where s.account_id = a.account_id and t.since <= :day and (s.stops_on is null or s.stops_on > :day)
                           order by s.id, t.since))::text as circumstances
                from deposit_watch w join accounts_account a using (account_id)
                cross join lateral (select array(
                    select distinct book from accounts_service
                    where account_id = a.account_id and starts_on <= :day and (stops_on is null or stops_on > :day)
                    order by book) as books offset 0) running
                order by w.account_id""").param("day", day).query(Candidate.class).list();
    }

    /** Accounts that are current or have no running service leave the queue after one more day. */
    public void saveReviews(List<Review> reviews, LocalDate day) {
        jdbc.sql("""
                update deposit_watch w set revision = look.revision, look_on = look.next, quiet_since = case when look.behind
                     and exists (select from accounts_service s where s.account_id = look.id
                                 and (s.stops_on is null or s.stops_on > :day))
                    then null else coalesce(w.quiet_since, :day) end
                from unnest(:ids::bigint[], :revisions::text[], :next::date[], :behind::boolean[]) as look (id, revision, next, behind)
                where w.account_id = look.id""")
                .param("ids", reviews.stream().mapToLong(Review::accountId).toArray())
                .param("revisions", reviews.stream().map(Review::revision).toArray(String[]::new))
                .param("next", reviews.stream().map(Review::next).toArray(LocalDate[]::new))
                .param(
                        "behind",
                        reviews.stream()
                                .map(review -> String.valueOf(review.behind()))
                                .toArray(String[]::new))
                .param("day", day)
                .update();
        jdbc.update("delete from deposit_watch where quiet_since < ?", day);
    }
}

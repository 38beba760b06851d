package org.ratebook.office.bankdebit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.standing.Standing;
import org.ratebook.office.standing.StandingSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Finds what is to be debited. That is what remains of a bill and of the fees that fall due with it, after every payment
 * entered so far; or, where the bill asks for another amount, such as a budget amount, what remains of that. Arrears are
 * not debited, and a bill that was debited never is again, even if the debit came back.
 */
@Service
class DueDebits {
    /** A debit long after the due date would surprise the customer. */
    private static final int DAYS_OVERDUE = 30;

    private static final String SELECT = """
            select b.id as bill_id, b.entry_id, b.account_id, a.number as account, z.id as authorization_id, z.holder,
                   z.entry_class, z.masked, b.due, owed.amount, z.most, null as obstacle
            from standing_bill b
            join debit_authorization z on z.account_id = b.account_id and z.ended_on is null and z.given_on <= b.due
            join account a on a.id = b.account_id
            cross join lateral (
                select coalesce(
                    (select min((note ->> 'amountAsked')::numeric) from jsonb_array_elements(b.notes) note)
                        - (select coalesce(sum(p.amount), 0) from payment p
                           where p.account_id = b.account_id and p.date >= b.presented and p.held_in is null
                             and not exists (select from payment_reversal r where r.payment_id = p.id)
                             and not exists (select from debit d where d.payment_id = p.id)),
                    (select sum(u.unpaid) from ledger_unpaid(b.account_id, '9999-12-31', '9999-12-31') u
                     where u.entry_id = b.entry_id
                        or (u.kind <> 'bill' and u.due = b.due and u.date <= b.presented and not exists (
                            select from standing_bill first
                            where first.account_id = b.account_id and first.due = b.due and first.id < b.id)))
                ) as amount offset 0) owed
            where b.due between :earliest and :latest
              and b.presented <= case z.entry_class when 'ppd' then :noticeBy else :effective end
              and not exists (select from debit d where d.bill_id = b.id and not d.withdrawn)
              and not exists (select from debit_skip s where s.bill_id = b.id)
              and owed.amount > 0
            """;

    private final JdbcClient jdbc;
    private final Bills bills;
    private final Ledger ledger;
    private final ChangeLog changes;
    private final ObjectProvider<StandingSource> sources;

    DueDebits(JdbcClient jdbc, Bills bills, Ledger ledger, ChangeLog changes, ObjectProvider<StandingSource> sources) {
        this.jdbc = jdbc;
        this.bills = bills;
        this.ledger = ledger;
        this.changes = changes;
        this.sources = sources;
    }

    List<DueDebit> all(LocalDate effective) {
        return withObstacles(
                query(SELECT + "order by b.id", effective).query(DueDebit.class).list(), effective);
    }

    Paged<DueDebit> page(LocalDate effective, Paging paging) {
        Paged<DueDebit> found =
                paging.fetch(query(SELECT + "order by b.id limit :limit offset :offset", effective), DueDebit.class);
        return new Paged<>(withObstacles(found.items(), effective), found.page(), found.size(), found.more());
    }

    /** Those with an obstacle are not counted. */
    long count(LocalDate effective) {
        return all(effective).stream().filter(bill -> bill.obstacle() == null).count();
    }

    /** An account's bills that will be debited within a year, if nothing changes. */
    List<DueDebit> coming(long accountId, LocalDate today) {
        return withObstacles(
                query(SELECT + "and b.account_id = :account order by b.id", today.plusYears(1))
                        .param("earliest", BankingDays.after(today).minusDays(DAYS_OVERDUE))
                        .param("account", accountId)
                        .query(DueDebit.class)
                        .list(),
                today);
    }

    /** Leaves one bill for the customer to pay, as when it is disputed. */
    @Transactional
    public Bill skip(long billId) {
        Bill bill = bills.get(billId);
        ledger.lock(List.of(bill.accountId()));
        if (jdbc.sql("select exists (select from debit where bill_id = ? and not withdrawn)")
                .param(billId)
                .query(Boolean.class)
                .single()) {
            throw new Refusal(
                    "Bill " + billId + " is already in a debit file.", "Refund the payment once it has cleared.");
        }
        if (jdbc.sql("insert into debit_skip values (?) on conflict do nothing")
                        .param(billId)
                        .update()
                > 0) {
            changes.record("account", bill.account(), "Took bill " + billId + " out of bank debit");
        }
        return bill;
    }

    private List<DueDebit> withObstacles(List<DueDebit> found, LocalDate day) {
        if (found.isEmpty()) {
            return found;
        }
        long[] accountIds =
                found.stream().mapToLong(DueDebit::accountId).distinct().toArray();
        Map<Long, Standing> standings = new HashMap<>();
        sources.forEach(source ->
                source.on(accountIds, day).forEach((id, standing) -> standings.merge(id, standing, Standing::and)));
        return found.stream()
                .map(bill -> bill.given(standings.getOrDefault(bill.accountId(), Standing.NONE)))
                .toList();
    }

    private JdbcClient.StatementSpec query(String sql, LocalDate effective) {
        return jdbc.sql(sql)
                .param("earliest", effective.minusDays(DAYS_OVERDUE))
                .param("latest", DebitDays.lastDueDate(effective))
                .param("noticeBy", effective.minusDays(DebitDays.DAYS_OF_NOTICE))
                .param("effective", effective);
    }
}

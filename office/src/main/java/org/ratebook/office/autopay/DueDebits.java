package org.ratebook.office.autopay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.office.autopay.rules.DebitDays;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Finds what is to be debited: what a bill still asks for, after every payment entered so far. Arrears are not debited,
 * and a bill that was debited never is again, even if the debit came back.
 */
@Service
public class DueDebits {
    /** A debit long after the due date would surprise the customer. */
    private static final int DAYS_OVERDUE = 30;

    private static final int BILLS_AT_ONCE = 2_000;

    private static final String SELECT = """
            select b.id as bill_id, b.entry_id, b.account_id, a.account, z.id as authorization_id, z.holder,
                   z.entry_class, z.masked, b.due, b.total as amount, z.most, null as obstacle
            from billing_standing_bill b
            join debit_authorization z on z.account_id = b.account_id and z.ended_on is null and z.given_on <= b.due
            join accounts_account a on a.account_id = b.account_id
            where b.due between :earliest and :latest
              and b.presented <= case z.entry_class when 'ppd' then :noticeBy::date else :effective end
              and not exists (select from debit d where d.bill_id = b.id and not d.withdrawn)
              and not exists (select from debit_skip s where s.bill_id = b.id)
              and ((select balance from ledger_account_balance where account_id = b.account_id) > 0 or b.has_notes)
            """;

    private final SqlClient jdbc;
    private final Bills bills;
    private final Ledger ledger;
    private final ChangeLog changes;
    private final AccountHistories histories;

    DueDebits(SqlClient jdbc, Bills bills, Ledger ledger, ChangeLog changes, AccountHistories histories) {
        this.jdbc = jdbc;
        this.bills = bills;
        this.ledger = ledger;
        this.changes = changes;
        this.histories = histories;
    }

    List<DueDebit> all(LocalDate effective) {
        return withAmounts(
                query(SELECT + "order by b.id", effective).query(DueDebit.class).list(), effective);
    }

    public Paged<DueDebit> page(LocalDate effective, Paging paging) {
        return paging.of(all(effective));
    }

    /** Those with an obstacle are not counted. */
    long count(LocalDate effective) {
        return all(effective).stream().filter(bill -> bill.obstacle() == null).count();
    }

    /** An account's bills that will be debited within a year, if nothing changes. */
    public List<DueDebit> coming(long accountId, LocalDate today) {
        return withAmounts(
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
        if (jdbc.one(Boolean.class, "select exists (select from debit where bill_id = ? and not withdrawn)", billId)) {
            throw new Refusal(
                    "Bill " + billId + " is already in a debit file.", "Refund the payment once it has cleared.");
        }
        if (jdbc.update("insert into debit_skip values (?) on conflict do nothing", billId) > 0) {
            changes.record("account", bill.account(), "Took bill " + billId + " out of autopay");
        }
        return bill;
    }

    private List<DueDebit> withAmounts(List<DueDebit> found, LocalDate day) {
        List<DueDebit> due = new ArrayList<>();
        for (List<DueDebit> some : Lists.split(found, BILLS_AT_ONCE)) {
            Map<Long, AccountHistory> read =
                    histories.from(some.stream().map(DueDebit::accountId).toList(), day);
            some.stream()
                    .map(bill -> bill.given(
                            requireNonNull(read.get(bill.accountId())).latest(day)))
                    .filter(bill -> bill.amount().signum() > 0)
                    .forEach(due::add);
        }
        return due;
    }

    private JdbcClient.StatementSpec query(String sql, LocalDate effective) {
        return jdbc.sql(sql)
                .param("earliest", effective.minusDays(DAYS_OVERDUE))
                .param("latest", DebitDays.lastDueDate(effective))
                .param("noticeBy", effective.minusDays(DebitDays.DAYS_OF_NOTICE))
                .param("effective", effective);
    }
}

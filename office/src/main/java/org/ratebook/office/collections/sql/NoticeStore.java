package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Reads and withdraws notices, and lists those that staff must give. {@link NoticeWriter} stores new notices. */
@Component
public record NoticeStore(SqlClient jdbc, Copy copy) {
    public static final String EXPORT = """
            select a.account, n.day as date, n.kind, n.not_before
            from notice n join accounts_account a using (account_id)
            where n.withdrawn_for is null order by a.account, n.day, n.id""";

    private static final String SELECT =
            "select n.*, a.account from notice n join accounts_account a using (account_id) ";
    private static final String PAGE = " limit :limit offset :offset";

    /** What decides which notices are printed as one letter. */
    public record Mailed(
            long id,
            long accountId,
            String kind,
            String addressee,
            String address,
            List<Long> services,
            LocalDate payBy,
            Money arrears) {

        public boolean goesWith(Mailed earlier) {
            boolean sameDebt = arrears.signum() > 0
                    && earlier.arrears.signum() > 0
                    && !Collections.disjoint(services, earlier.services);
            return addressee.equals(earlier.addressee)
                    && (sameDebt
                            || (address.equals(earlier.address)
                                    && payBy.equals(earlier.payBy)
                                    && arrears.equals(earlier.arrears)));
        }

        public boolean replaces(Mailed earlier) {
            return kind.equals(earlier.kind)
                    && arrears.signum() > 0
                    && !services.isEmpty()
                    && services.containsAll(earlier.services);
        }
    }

    public record Noticed(long id, String number) {}

    public Optional<IssuedNotice> find(long id) {
        return jdbc.find(IssuedNotice.class, SELECT + "where n.id = ?", id);
    }

    public Paged<IssuedNotice> of(long accountId, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where n.account_id = :id order by n.day desc, n.id desc" + PAGE)
                        .param("id", accountId),
                IssuedNotice.class);
    }

    /** Those sent by a day, newest first. */
    public Paged<IssuedNotice> sentBy(LocalDate day, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where n.sent_on <= :day order by n.sent_on desc, n.id desc" + PAGE)
                        .param("day", day),
                IssuedNotice.class);
    }

    public List<Mailed> mailedOn(LocalDate day) {
        return jdbc.list(Mailed.class, """
                        select id, account_id, kind, addressee, address, services, pay_by, arrears from notice
                        where sent_on = ? and delivery = 'mail' and withdrawn_for is null and not overtaken order by account_id, id""", day);
    }

    /** The account's notices that were sent on the same day and in the same way. */
    public List<Mailed> sentWith(IssuedNotice own) {
        return jdbc.list(Mailed.class, """
                select * from notice where account_id = ? and sent_on = ? and delivery = ?
                and withdrawn_for is null and not overtaken order by id""", own.accountId(), own.sentOn(), own.delivery());
    }

    /** The accounts that have a balance and have had a shut-off notice. */
    public List<Noticed> unpaidAfterNotice() {
        return jdbc.list(Noticed.class, """
                        select account_id as id, a.account as number from accounts_account a join ledger_account_balance b using (account_id)
                        where b.balance > 0 and exists (
                            select from notice where account_id = a.account_id and not_before is not null and withdrawn_for is null)
                        order by a.account""");
    }

    public void withdraw(long noticeId, String reason) {
        jdbc.update("update notice set withdrawn_for = ? where id = ?", reason, noticeId);
    }

    /** Replaces these accounts' entries in the list of notices that staff must give. */
    public void refreshTasks(Map<Long, DelinquencySnapshot> accounts) {
        record Task(long accountId, DueNotice notice) {}
        List<Task> tasks = new ArrayList<>();
        accounts.forEach((id, account) -> account.dueNotices().forEach(notice -> tasks.add(new Task(id, notice))));
        jdbc.update("delete from notice_task where account_id = any(?)", SqlIds.of(accounts.keySet()));
        if (!tasks.isEmpty()) {
            copy.into(
                    "notice_task (account_id, label, ways, since, clause)",
                    tasks,
                    (task, row) -> row.add(task.accountId())
                            .add(task.notice().label())
                            .add(task.notice().ways().stream().map(Words::of).toArray(String[]::new))
                            .add(task.notice().since())
                            .add(task.notice().clause()));
        }
    }

    /**
     * The accounts that have a notice due from staff, or an open shut-off or door-hanger order with these references.
     */
    public List<Long> withPendingWork(long[] accountIds, LocalDate today, String shutOff, String posting) {
        return jdbc.sql("""
                        select account_id from notice_task where account_id = any(:ids) and since <= :today
                        union select account_id from fieldwork_order where account_id = any(:ids) and status = 'open'
                            and (reference = :shutOff or starts_with(reference, :posting))""")
                .param("ids", accountIds)
                .param("today", today)
                .param("shutOff", shutOff)
                .param("posting", posting)
                .query((row, index) -> row.getLong(1))
                .list();
    }
}

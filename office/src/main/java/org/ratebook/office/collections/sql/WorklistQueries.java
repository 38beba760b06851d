package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.BadDebtRules;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Collections' worklists for staff, and their counts on the home page. */
@Component
public record WorklistQueries(SqlClient jdbc, TariffLibrary library) {
    /** A notice that staff must give. */
    public record NoticeTask(
            String account,
            String name,
            @Nullable String phone,
            String label,
            List<String> ways,
            LocalDate since,
            String clause) {}

    /** An account that has been told of a shut-off. {@code ShutOffGuard} decides whether the shut-off is allowed. */
    public record UnderNotice(String account, String name, Money balance, LocalDate notBefore) {}

    /** A closed account that is past due. */
    public record ClosedDebt(
            String account,
            String name,
            Money balance,
            @Nullable String agency,
            @Nullable LocalDate referredOn) {}

    /** A returned payment whose fee waits for a value. */
    public record UnpricedReturn(long paymentId, String reason) {}

    /** When a book's next batch of final bills is due at the agency. */
    public record Batch(String book, LocalDate day, String clause) {}

    public Paged<NoticeTask> tasks(Paging paging) {
        return paging.fetch(jdbc.sql("""
                select a.account, a.name, a.phone, t.* from notice_task t join accounts_account a using (account_id)
                order by t.since, t.account_id limit :limit offset :offset"""), NoticeTask.class);
    }

    public Paged<UnderNotice> underNotice(Paging paging) {
        return paging.fetch(jdbc.sql("""
                select a.account, a.name, ledger_balance_on(account_id, 'infinity') as balance, w.not_before
                from watched_account w join accounts_account a using (account_id)
                where w.not_before is not null order by w.not_before, w.account_id limit :limit offset :offset"""), UnderNotice.class);
    }

    public Paged<ClosedDebt> closedDebts(Paging paging) {
        return paging.fetch(jdbc.sql("""
                select a.account, a.name, debt.balance, r.agency, r.referred_on
                from collections_closed_debt debt join accounts_account a using (account_id)
                left join referral r on r.account_id = debt.account_id and r.recalled_on is null
                order by r.id is not null, debt.account_id limit :limit offset :offset"""), ClosedDebt.class);
    }

    public List<UnpricedReturn> unpricedReturns() {
        return jdbc.list(UnpricedReturn.class, "select * from unpriced_return order by payment_id limit 50");
    }

    public List<Batch> batches(LocalDate today) {
        TariffCatalog catalog = library.catalog();
        List<Batch> batches = new ArrayList<>();
        for (String book : catalog.ids()) {
            LocalDate last = jdbc.find(LocalDate.class, """
                    select referred_on from referral r where exists (select from accounts_service s where s.account_id = r.account_id and s.book = ?)
                    order by referred_on desc limit 1""", book).orElse(null);
            BadDebtRules.nextReferrals(catalog.edition(book).context(Words.of(AccountClass.RESIDENTIAL), today), last)
                    .ifPresent(next -> batches.add(new Batch(book, next.day(), next.clause())));
        }
        return batches;
    }

    public List<WorkItem> waiting(LocalDate today) {
        long tasks = count("select count(*) from notice_task where since <= :today", today);
        long expired = count("select count(*) from watched_account where not_before <= :today", today);
        long shutOff = count("""
                select count(*) from shut_off o join accounts_service s on s.id = o.service_id
                where o.restored_on is null and (s.stops_on is null or s.stops_on > :today)""", today);
        long mailed = count("""
                select count(*) from notice
                where sent_on = :today and delivery = 'mail' and withdrawn_for is null and not overtaken""", today);
        return List.of(
                item(tasks, "Calls and postings due", "/collections", Tone.WARNING),
                item(expired, "Shut-off notices run out", "/collections/under-notice", Tone.WARNING),
                item(shutOff, "Services shut off", "/shut-offs", Tone.BAD),
                item(mailed, "Notices in today's mail", "/notices", Tone.INFO));
    }

    private long count(String sql, LocalDate today) {
        return jdbc.sql(sql).param("today", today).query(Long.class).single();
    }

    private static WorkItem item(long count, String label, String href, Tone tone) {
        return new WorkItem(count, label, href, tone, Permission.SERVE_CUSTOMERS);
    }
}

package org.ratebook.office.collections.sql;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.terms.NoticeRule.Delivery;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.collections.Protection;
import org.ratebook.office.collections.Violation;
import org.ratebook.office.collections.rules.NoticeIssuer;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/**
 * Supplies account histories with late charges, notices, circumstances, findings, shut-offs, moved debts and returned
 * payments.
 */
@Component
record CollectionEvents(SqlClient jdbc) implements EventSource {
    private record NoticeRow(
            long id,
            long accountId,
            String kind,
            Delivery delivery,
            LocalDate day,
            LocalDate sentOn,
            List<String> subjects,
            @Nullable LocalDate notBefore,
            LocalDate payBy,
            List<Long> services,
            Money arrears,
            @Nullable Long afterEntry,
            boolean withdrawn) {

        Event event() {
            var notice = new Event.NoticeGiven(
                    id,
                    new GivenNotice(kind, delivery, day, sentOn, Set.copyOf(subjects), notBefore, payBy),
                    Set.copyOf(services),
                    arrears,
                    requireNonNullElse(afterEntry, Long.MAX_VALUE));
            return withdrawn ? new Event.NoticeWithdrawn(notice) : notice;
        }
    }

    private record LateRow(long accountId, Event.LateCharge late) {}

    private record OffRow(long accountId, Event.ShutOff off) {}

    @Override
    public void read(Wanted accounts, BiConsumer<Long, Event> byAccount) {
        jdbc.list(LateRow.class, """
                        select c.account_id, (select key from ledger_posted_entry where id = c.entry_id) as charge, c.name, c.replaced
                        from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                        cross join lateral (select * from assessed_charge where account_id = wanted.id and day >= since and late offset 0) c""", accounts.ids(), accounts.since())
                .forEach(row -> byAccount.accept(row.accountId(), row.late()));
        jdbc.list(NoticeRow.class, """
                        select n.* from unnest(?::bigint[], ?::date[]) as wanted (id, since) cross join lateral (
                            select id, account_id, kind, delivery, day, sent_on, subjects, not_before, pay_by, services, arrears, after_entry,
                                   withdrawn_for is not null as withdrawn
                            from notice
                            where account_id = wanted.id and day >= since and (withdrawn_for is null or withdrawn_for = ?) offset 0) n""", accounts.ids(), accounts.since(), NoticeIssuer.UNFOUNDED)
                .forEach(row -> byAccount.accept(row.accountId(), row.event()));
        long[] ids = accounts.ids();
        jdbc.list(Protection.class, "select * from circumstance where account_id = any(?)", ids)
                .forEach(each -> byAccount.accept(
                        each.accountId(), new Event.Household(each.kind(), each.since(), each.until())));
        jdbc.list(Violation.class, "select * from finding where account_id = any(?)", ids)
                .forEach(each -> byAccount.accept(
                        each.accountId(), new Event.ViolationFound(each.serviceId(), each.violation())));
        jdbc.list(OffRow.class, """
                        select account_id, id, service_id as service, ground, for_debt, off_on as date, restored_on as restored,
                               wrongful_for is not null as wrongful
                        from shut_off where account_id = any(?)""", ids).forEach(row -> byAccount.accept(row.accountId(), row.off()));
        jdbc.sql("select to_account, id from debt_transfer where to_account = any(?) and other_class")
                .param(ids)
                .query((RowCallbackHandler) row -> byAccount.accept(
                        row.getLong(1), new Event.CrossClassTransfer(BadDebts.transferKey(row.getLong(2)))));
        jdbc.sql("""
                        select wanted.id, (select key from ledger_posted_entry where id = e.reverses)
                        from unnest(?::bigint[], ?::date[]) as wanted (id, since) cross join lateral (
                            select id, reverses from ledger_posted_entry
                            where account_id = wanted.id and date >= since and reverses is not null offset 0) e
                        where (select cause from payments_reversal where entry_id = e.id) = 'returned'""").params(ids, accounts.since()).query((RowCallbackHandler)
                row -> byAccount.accept(row.getLong(1), new Event.PaymentReturned(row.getString(2))));
    }
}

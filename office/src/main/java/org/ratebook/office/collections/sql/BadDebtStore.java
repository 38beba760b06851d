package org.ratebook.office.collections.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.collections.BadDebts.Referral;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Debt transfers and agency referrals, and the ledger entries that follow a transfer or a write-off. */
@Component
public record BadDebtStore(SqlClient jdbc) {
    public static final String EXPORT = """
            select r.agency, a.account, a.name, a.mailing_address as address, a.phone, r.referred_on as referred,
                   r.amount, ledger_balance_on(r.account_id, 'infinity') + (
                       select coalesce(sum(amount), 0) from ledger_line
                       where account_id = r.account_id and gl_account = 'bad-debt') as owed
            from referral r join accounts_account a using (account_id) where r.recalled_on is null order by r.agency, a.account""";

    /** Begins the key of an entry that passes a credit on. The id of the credit's entry follows. */
    public static final String FOLLOWS = "follows:";

    public record Transfer(long id, long toAccount, long inEntry, LocalDate date, Money left) {}

    public record Moved(
            long accountId,
            long toAccount,
            LocalDate date,
            @Nullable String clause) {}

    public record Undone(long id, LocalDate date) {}

    public long insertTransfer(Account source, Account target) {
        return jdbc.one(Long.class, """
                insert into debt_transfer (from_account, to_account, other_class)
                values (?, ?, ?) returning id""", source.id(), target.id(), source.accountClass() != target.accountClass());
    }

    public Referral refer(long accountId, String agency, LocalDate day, Money amount) {
        return jdbc.one(Referral.class, """
                insert into referral (account_id, agency, referred_on, amount)
                values (?, ?, ?, ?) returning *""", accountId, agency, day, amount);
    }

    public Optional<Referral> recall(long accountId, LocalDate day) {
        return jdbc.find(Referral.class, """
                update referral set recalled_on = greatest(referred_on, ?)
                where account_id = ? and recalled_on is null returning *""", day, accountId);
    }

    /** Newest first. */
    public List<Referral> referrals(long accountId) {
        return jdbc.list(Referral.class, "select * from referral where account_id = ? order by id desc", accountId);
    }

    public long countWriteOffs(long accountId) {
        return jdbc.one(Long.class, """
                select count(*) from ledger_posted_entry
                where account_id = ? and kind = 'write-off'""", accountId);
    }

    /** Each account whose debt was transferred or written off, with the id of the first entry that did so. */
    public List<Map.Entry<Long, Long>> firstMoves(long[] accountIds) {
        return jdbc.sql("""
                        select account_id, min(id) from ledger_posted_entry
                        where kind not in ('bill', 'payment') and kind in ('write-off', 'transfer') and amount < 0
                          and account_id = any(?) and not starts_with(key, ?)
                        group by account_id order by account_id""")
                .params(accountIds, FOLLOWS)
                .query((row, index) -> Map.entry(row.getLong(1), row.getLong(2)))
                .list();
    }

    /** Transfers out of these accounts, oldest first. */
    public List<Moved> moves(long[] accountIds) {
        return jdbc.list(Moved.class, """
                        select t.from_account as account_id, t.to_account, e.date, e.clause
                        from debt_transfer t join ledger_posted_entry e on e.key = 'transfer:' || t.id || ':out'
                        where t.from_account = any(?) order by t.id""", accountIds);
    }

    /** The entries that passed on a credit which has since been reversed, and that are not yet reversed themselves. */
    public List<Undone> followingReversedCredits(long accountId) {
        return jdbc.sql("""
                        select f.id, greatest(f.date, r.date) as date
                        from ledger_posted_entry r left join payments_payment p on p.entry_id = r.reverses
                        join ledger_posted_entry f on f.key = 'recovery:' || p.id
                            or f.key between :follows || r.reverses || ':' and :follows || r.reverses || ';'
                        where r.account_id = :account and r.reverses is not null
                          and not exists (select from ledger_posted_entry where reverses = f.id)""")
                .param("account", accountId)
                .param("follows", FOLLOWS)
                .query(Undone.class)
                .list();
    }

    /** Credits posted after the entry {@code movedBy}, newest first. */
    public List<Long> creditsNotPassedOn(long accountId, long movedBy) {
        return jdbc.sql("""
                        select id from ledger_posted_entry e
                        where account_id = :account and id > :moved and amount < 0
                          and (kind not in ('write-off', 'transfer') or starts_with(key, :follows))
                          and not exists (select from ledger_posted_entry where reverses = e.id)
                          and not exists (select from ledger_posted_entry f where f.key between :follows || e.id || ':' and :follows || e.id || ';')
                        order by id desc""")
                .param("account", accountId)
                .param("moved", movedBy)
                .param("follows", FOLLOWS)
                .query(Long.class)
                .list();
    }

    /** An account's transfers, each with the amount that forwarded credits have not yet covered. */
    public List<Transfer> transfers(long accountId) {
        return jdbc.list(Transfer.class, """
                        select t.id, t.to_account, e.id as in_entry, e.date, e.amount + coalesce((
                            select sum(f.amount) from ledger_posted_entry f
                            where f.applies_to = e.id and f.kind = 'transfer'
                              and not exists (select from ledger_posted_entry where reverses = f.id)), 0) as "left"
                        from debt_transfer t join ledger_posted_entry e on e.key = 'transfer:' || t.id || ':in'
                        where t.from_account = ? order by t.id""", accountId);
    }
}

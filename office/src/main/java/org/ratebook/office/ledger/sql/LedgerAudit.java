package org.ratebook.office.ledger.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks the ledger against its lines, independently of the constraints and triggers that protect it. */
@Configuration(proxyBeanMethods = false)
class LedgerAudit {
    @Bean
    AuditCheck entriesBalance(SqlClient jdbc) {
        return AuditCheck.query("Every ledger entry's debits equal its credits", jdbc, """
                select format('Entry %s is out by %s', entry_id, sum(amount))
                from ledger_line group by entry_id having sum(amount) <> 0""");
    }

    @Bean
    AuditCheck balancesAreSumsOfEntries(SqlClient jdbc) {
        return AuditCheck.query("Every account's balance is the sum of its entries", jdbc, """
                select format('Account %s shows %s, but its entries add up to %s',
                              coalesce(a.account, 'with id ' || account_id), coalesce(b.balance, 0), coalesce(e.total, 0))
                from ledger_balance b
                full join (select account_id, sum(amount) as total from ledger_entry
                           where account_id is not null group by account_id) e using (account_id)
                left join accounts_account a using (account_id)
                where b.balance is distinct from e.total""");
    }

    @Bean
    AuditCheck totalsAreSumsOfLines(SqlClient jdbc) {
        return AuditCheck.query("The general ledger's daily totals are the sums of its lines", jdbc, """
                select format('%s on %s (%s) differs from its lines by %s in debits and %s in credits',
                              gl_account, date, kind, sum(debit), sum(credit))
                from (select date, kind, gl_account, debit, credit from ledger_total
                      union all
                      select date, kind, gl_account, -greatest(amount, 0), least(amount, 0) from ledger_line) both_ways
                group by date, kind, gl_account having sum(debit) <> 0 or sum(credit) <> 0""");
    }

    @Bean
    AuditCheck reversalsMirrorTheirEntries(SqlClient jdbc) {
        return AuditCheck.query("Every reversal undoes its entry exactly, and no earlier than it was made", jdbc, """
                select format('Entry %s does not undo entry %s', r.id, e.id)
                from ledger_entry r join ledger_entry e on e.id = r.reverses
                where r.account_id is distinct from e.account_id or r.date < e.date
                   or exists (select from ledger_line where entry_id in (r.id, e.id)
                              group by gl_account having sum(amount) <> 0)""");
    }

    @Bean
    AuditCheck glAccountsHaveCodes(SqlClient jdbc) {
        return AuditCheck.query("Every general-ledger account in use has a code", jdbc, """
                select format('%s has no code', gl_account)
                from (select gl_account from ledger_total except select gl_account from gl_coding) uncoded""");
    }

    @Bean
    AuditCheck nothingHeldIsOverdrawn(SqlClient jdbc) {
        return AuditCheck.query("No deposit, trust or advance has paid out more than it took in", jdbc, """
                select format('Account %s is overdrawn by %s in %s', a.account, sum(l.amount), l.gl_account)
                from ledger_line l join accounts_account a using (account_id)
                where split_part(l.gl_account, ':', 1) in ('deposits', 'trust', 'advances')
                group by a.account, l.gl_account having sum(l.amount) > 0""");
    }

    @Bean
    AuditCheck whatShowsAsPaidWasPaid(SqlClient jdbc) {
        return AuditCheck.query(
                "Whatever shows as paid was paid: applications use each credit once, and leave the balance", jdbc, """
                with applied as (
                    select id, sum(amount) as amount
                    from (select charge_id as id, amount from payment_application
                          union all select credit_id, -amount from payment_application) sides
                    group by id),
                entry as (
                    select e.account_id, e.id, coalesce(a.amount, 0) as applied,
                           case when e.reverses is null and r.id is null then e.amount else 0 end as amount
                    from ledger_entry e left join applied a using (id) left join ledger_entry r on r.reverses = e.id
                    where e.account_id is not null and not exists (select from unapplied_account u where u.account_id = e.account_id))
                select case when wrong is null then format('Account %s has both an unpaid charge and an unused credit', account)
                            else format('Entry %s of account %s is applied for more than stands of it', wrong, account) end
                from (select account_id, min(id) filter (where applied not between least(amount, 0) and greatest(amount, 0)) as wrong,
                             min(amount - applied) < 0 and max(amount - applied) > 0 as both_open
                      from entry group by account_id) checked
                join accounts_account using (account_id)
                where wrong is not null or both_open""");
    }
}

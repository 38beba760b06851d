package org.ratebook.office.deposits.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks that deposits agree with the ledger and with their own history. */
@Configuration(proxyBeanMethods = false)
class DepositAudit {

    @Bean
    AuditCheck depositsAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query("The deposits held for each account agree with the ledger", jdbc, """
                select format('Account %s has %s in deposits, but the ledger holds %s',
                              a.account, coalesce(d.held, 0), coalesce(l.held, 0))
                from (select account_id, sum(held) as held from deposit group by account_id) d
                full join (select account_id, -sum(amount) as held from ledger_line
                           where kind <> 'bill' and split_part(gl_account, ':', 1) = 'deposits'
                           group by account_id) l using (account_id)
                left join accounts_account a using (account_id)
                where coalesce(d.held, 0) <> coalesce(l.held, 0)""");
    }

    @Bean
    AuditCheck depositsAgreeWithTheirHistory(SqlClient jdbc) {
        return AuditCheck.query(
                "Each deposit holds what its history adds up to, and what its state implies", jdbc, """
                select format('Deposit %s is %s and holds %s of %s; its history adds up to %s', d.id, d.state, d.held, d.amount, moved)
                from deposit d, lateral (select coalesce(sum(amount), 0) as moved from deposit_event where deposit_id = d.id) e
                where d.held <> moved or d.held > d.amount
                   or d.state <> 'due' and d.held <> case when d.state in ('held', 'billed') and d.form is null then d.amount else 0 end""");
    }
}

package org.ratebook.office.supply.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The audit's checks of funds. */
@Configuration(proxyBeanMethods = false)
class SupplyAudit {
    @Bean
    AuditCheck fundsAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query("Each fund's movements agree with the ledger", jdbc, """
                select 'Fund entry ' || coalesce(l.entry_id, m.entry_id, 0) || ' differs from its movement'
                from (select entry_id, amount from ledger_line where kind = 'fund' and gl_account like 'funds:%') l
                full join (select * from fund_movement where amount <> 0) m on m.entry_id = l.entry_id
                where l.amount is distinct from -m.amount limit 20""");
    }

    @Bean
    AuditCheck fundsPayOnlyGrants(SqlClient jdbc) {
        return AuditCheck.query("No fund is overdrawn, or has paid more than it granted", jdbc, """
                select 'The fund of ' || book || ' is overdrawn' from fund_movement group by book having sum(amount) < 0
                union all
                select 'Request ' || r.id || ' was paid more than its grant' from fund_request r join fund_movement m on m.request_id = r.id
                group by r.id having -sum(m.amount) > r.granted limit 20""");
    }
}

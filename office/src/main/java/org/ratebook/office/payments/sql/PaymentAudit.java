package org.ratebook.office.payments.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Proves that payments, refunds and drawers agree with the ledger, in both directions. */
@Configuration(proxyBeanMethods = false)
class PaymentAudit {
    @Bean
    AuditCheck paymentsAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query("Every payment is on the ledger once, for its account, date and amount", jdbc, """
                select case when p.id is null then format('Entry %s has no payment', cash.entry_id)
                            else format('Payment %s of %s does not agree with entry %s', p.id, p.amount, p.entry_id) end
                from payment p
                full join (select * from ledger_line where kind = 'payment' and gl_account = 'cash') cash using (entry_id)
                where (p.account_id, p.date, p.amount) is distinct from (cash.account_id, cash.date, cash.amount)""");
    }

    @Bean
    AuditCheck paymentReversalsAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query("A payment is marked reversed exactly when the ledger reverses it", jdbc, """
                select format('Payment %s and the ledger disagree about its reversal', p.id)
                from payment p
                left join payment_reversal r on r.payment_id = p.id
                left join ledger_posted_entry e on e.reverses = p.entry_id
                where (r.entry_id, r.date) is distinct from (e.id, e.date)""");
    }

    @Bean
    AuditCheck refundsAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query("Every refund on the ledger says how it was paid", jdbc, """
                select format('Entry %s has no refund', id) from ledger_posted_entry e
                where kind = 'refund' and not exists (select from refund where entry_id = e.id)""");
    }

    @Bean
    AuditCheck drawersAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query(
                "Every closed drawer was counted, and what it was over or short is posted",
                jdbc,
                """
                select format('Drawer %s was over or short by %s, but %s is posted',
                              d.id, coalesce(d.over_or_short::text, 'an unknown amount'), coalesce(l.amount, 0))
                from (""" + DrawerStore.SELECT + """
                ) d
                left join ledger_line l on l.key = 'drawer:' || d.id and l.gl_account = 'cash'
                where d.closed_on is not null and d.over_or_short is distinct from coalesce(l.amount, 0)""");
    }
}

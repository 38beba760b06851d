package org.ratebook.office.disputes.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks that disputes' credits and money in trust agree with the ledger. */
@Configuration(proxyBeanMethods = false)
class DisputeAudit {

    @Bean
    AuditCheck disputeCreditsCheck(SqlClient jdbc) {
        return AuditCheck.query("Each dispute's credit is in the ledger, and had every approval", jdbc, """
                select 'Dispute ' || r.dispute_id || ', before ' || r.reviewer
                from dispute_round r left join ledger_posted_entry e on e.key = 'dispute:' || r.dispute_id || ':credit:' || r.rung
                where coalesce(-e.amount, 0) <> case when r.answered_on is null then 0 else r.credit end
                   or e.id is not null and exists (
                       select from dispute_approval a where (a.dispute_id, a.rung) = (r.dispute_id, r.rung) and a.approved_on is null)""");
    }

    @Bean
    AuditCheck disputeTrustCheck(SqlClient jdbc) {
        return AuditCheck.query("Money is held in trust for a dispute only while it is under review", jdbc, """
                select 'Dispute ' || d.id || ' shows ' || d.in_trust || ' in trust, and the ledger ' || held.amount
                from dispute_latest d cross join lateral (
                    select coalesce(-sum(l.amount), 0) as amount from ledger_line l
                    where l.account_id = d.account_id and l.gl_account = 'trust' and starts_with(l.key, 'dispute:' || d.id || ':')) held
                where held.amount <> d.in_trust or (d.in_trust > 0 and d.ends_on is not null)""");
    }
}

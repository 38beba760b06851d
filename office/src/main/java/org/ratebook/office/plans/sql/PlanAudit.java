package org.ratebook.office.plans.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks that plans agree with the ledger, and budget billing with the bills. */
@Configuration(proxyBeanMethods = false)
class PlanAudit {

    @Bean
    AuditCheck plansAgreeWithTheLedger(SqlClient jdbc) {
        return AuditCheck.query("Each plan is for the sum of the account's charges that it took in", jdbc, """
                select format('Plan %s is for %s, but took in %s', p.id, p.amount, coalesce(sum(c.amount), 0))
                from plan p left join (plan_charge c join ledger_posted_entry e on e.id = c.entry_id)
                    on c.plan_id = p.id and c.covered and e.account_id = p.account_id
                group by p.id having p.amount is distinct from sum(c.amount)""");
    }

    @Bean
    AuditCheck budgetsAgreeWithTheBills(SqlClient jdbc) {
        return AuditCheck.query("Budget billing counts each bill's true charges", jdbc, """
                select format('Budget billing counts bill %s as %s', s.bill_id, s.charged)
                from budget_bill s join budget on budget.id = s.budget_id left join billing_bill b on b.id = s.bill_id
                where (s.charged, budget.account_id) is distinct from (b.total, b.account_id)""");
    }
}

package org.ratebook.office.plans;

import java.util.List;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Plans in the menu, on the home page and in the audit. */
@Configuration(proxyBeanMethods = false)
class PlansConfiguration {
    @Bean
    NavigationItem plansMenu() {
        return new NavigationItem(Section.COLLECTIONS, 40, "Payment plans", "/plans", Permission.VIEW);
    }

    @Bean
    WorkSource plansWaiting(SqlClient jdbc) {
        return today -> List.of(new WorkItem(
                jdbc.one(
                        Long.class,
                        "select count(*) from plan p join ledger_account_balance b using (account_id) where p.state = 'broken' and b.balance > 0 and p.state_on > ?",
                        today.minusMonths(1)),
                "Payment plans broken in the last month",
                "/plans?state=broken",
                Tone.WARNING,
                Permission.SERVE_CUSTOMERS));
    }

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

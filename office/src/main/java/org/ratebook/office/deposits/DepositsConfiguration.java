package org.ratebook.office.deposits;

import java.util.List;
import java.util.function.Function;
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

/** Deposits in the menu, on the home page and in the audit. */
@Configuration(proxyBeanMethods = false)
class DepositsConfiguration {
    @Bean
    NavigationItem depositsMenu() {
        return new NavigationItem(Section.COLLECTIONS, 50, "Deposits", "/deposits", Permission.VIEW);
    }

    @Bean
    WorkSource depositsWaiting(SqlClient jdbc) {
        Function<DepositState, Long> count =
                state -> jdbc.one(Long.class, "select count(*) from deposit where state = ?", state);
        return today -> List.of(
                new WorkItem(
                        count.apply(DepositState.PROPOSED),
                        "Deposits to ask for or waive",
                        "/deposits?state=proposed",
                        Tone.INFO,
                        Permission.SERVE_CUSTOMERS),
                new WorkItem(
                        count.apply(DepositState.DUE),
                        "Deposits asked for and not given",
                        "/deposits?state=due",
                        Tone.WARNING,
                        Permission.SERVE_CUSTOMERS));
    }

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

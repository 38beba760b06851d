package org.ratebook.office.deposits;

import java.util.List;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Deposits on the home page. */
@Configuration(proxyBeanMethods = false)
class DepositsConfiguration {
    @Bean
    WorkSource depositsWaiting(DepositStore store) {
        return today -> List.of(
                new WorkItem(
                        store.count(DepositState.PROPOSED),
                        "Deposits to ask for or waive",
                        "/deposits?state=proposed",
                        Tone.INFO,
                        Permission.SERVE_CUSTOMERS),
                new WorkItem(
                        store.count(DepositState.DUE),
                        "Deposits asked for and not given",
                        "/deposits?state=due",
                        Tone.WARNING,
                        Permission.SERVE_CUSTOMERS));
    }
}

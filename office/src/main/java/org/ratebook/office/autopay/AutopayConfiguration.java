package org.ratebook.office.autopay;

import java.util.List;
import org.ratebook.formats.nacha.BankingDays;
import org.ratebook.office.autopay.sql.DebitStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What autopay adds to the home page. */
@Configuration(proxyBeanMethods = false)
class AutopayConfiguration {
    @Bean
    WorkSource autopayWork(DueDebits due, DebitStore debits) {
        return today -> List.of(
                new WorkItem(
                        due.count(BankingDays.after(today)),
                        "Bills to debit",
                        "/bank-debit",
                        Tone.WARNING,
                        Permission.RUN_BILLS),
                new WorkItem(
                        debits.countWaitingReplies(),
                        "Bank returns and corrections to look into",
                        "/bank-debit/replies",
                        Tone.WARNING,
                        Permission.RUN_BILLS));
    }
}

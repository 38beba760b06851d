package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.disputes.rules.DisputeResolution;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Disputes on the home page and in the settings, and their response to a cancelled bill. */
@Configuration
class DisputesConfiguration {

    @Bean
    Setting disputeDaysHeldOpen() {
        return DisputeResolution.DAYS_HELD_OPEN;
    }

    @Bean
    WorkSource disputesWork(DisputeStore store) {
        return today -> {
            DisputeStore.Backlog waiting = store.backlog(today);
            return List.of(
                    new WorkItem(
                            waiting.overdue(),
                            "Disputes past their deadline",
                            "/disputes",
                            Tone.BAD,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            waiting.underReview(),
                            "Disputes to answer",
                            "/disputes",
                            Tone.INFO,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            waiting.awaitingApproval(),
                            "Dispute credits to approve",
                            "/disputes",
                            Tone.WARNING,
                            Permission.APPROVE));
        };
    }

    @Bean
    BillListener disputesOfCancelledBills(Disputes disputes) {
        return new BillListener() {
            @Override
            public void cancelled(Bill bill, LocalDate on) {
                disputes.chargeCancelled(bill.entryId(), on);
            }
        };
    }
}

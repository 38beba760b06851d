package org.ratebook.office.billing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.billing.sql.BillingBacklogQueries;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.Exporter;
import org.ratebook.office.platform.navigation.SearchResult;
import org.ratebook.office.platform.navigation.SearchSource;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Billing's work counts, search source and export. */
@Configuration
class BillingConfiguration {
    private static final Pattern BILL_NUMBER = Pattern.compile("(?i)bill\\s*#?\\s*(\\d{1,18})");

    @Bean
    Exporter billsExporter() {
        return Exporter.query(
                "bills", "Every bill that stands, one row a service, with its new charges.", BillStore.EXPORT);
    }

    @Bean
    WorkSource billingWork(BillingBacklog backlog, BillingBacklogQueries queries) {
        return today -> {
            List<Integer> waiting = queries.cyclesWaiting(today);
            int missing = waiting.isEmpty()
                    ? 0
                    : backlog.missingValues(new BillRunRequest(today, waiting.size() == 1 ? waiting.get(0) : null))
                            .size();
            return List.of(
                    item(waiting.size(), "Cycles to bill", "/bill-runs", Tone.INFO),
                    item(missing, "Values missing for the next run", "/bill-runs", Tone.BAD),
                    item(queries.countSetAside(), "Services set aside", "/not-billed", Tone.WARNING),
                    item(queries.countClosing(today), "Closing bills to issue", "/not-billed", Tone.INFO));
        };
    }

    /** Needs the word "bill", so that a search for a bare account or meter number still has one exact match. */
    @Bean
    SearchSource billSearch(BillStore bills) {
        return (text, limit) -> {
            Matcher number = BILL_NUMBER.matcher(text.strip());
            return !number.matches()
                    ? List.of()
                    : bills.find(Long.parseLong(number.group(1))).stream()
                            .map(bill -> new SearchResult(
                                    "Bill",
                                    "Bill " + bill.id(),
                                    bill.name() + ", " + Show.date(bill.presented()),
                                    "/bills/" + bill.id(),
                                    true))
                            .toList();
        };
    }

    private static WorkItem item(long count, String label, String href, Tone tone) {
        return new WorkItem(count, label, href, tone, Permission.RUN_BILLS);
    }
}

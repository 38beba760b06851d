package org.ratebook.office.billing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.Exporter;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.SearchResult;
import org.ratebook.office.platform.navigation.SearchSource;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Billing's places in the menu, on the home page and in the search box, and its export. */
@Configuration
class BillingConfiguration {
    private static final Pattern BILL_NUMBER = Pattern.compile("(?i)bill\\s*#?\\s*(\\d{1,18})");

    @Bean
    Exporter billsExporter() {
        return Exporter.query("bills", "Every bill that stands, one row a service, with its new charges.", """
                select b.id as bill, a.account, p.meter, p.from_date as "from", p.to_date as "to", b.presented, b.due, p.total
                from standing_bill b join accounts_account a using (account_id) join bill_part p on p.bill_id = b.id
                order by b.id, p.service_id""");
    }

    @Bean
    NavigationItem billRunsNavigation() {
        return new NavigationItem(Section.BILLING, 10, "Bill runs", "/bill-runs", Permission.VIEW);
    }

    @Bean
    NavigationItem notBilledNavigation() {
        return new NavigationItem(Section.BILLING, 20, "Not billed", "/not-billed", Permission.VIEW);
    }

    @Bean
    WorkSource billingWork(BillingBacklog backlog) {
        return today -> {
            List<Integer> waiting = backlog.cyclesWaiting(today);
            int missing = waiting.isEmpty()
                    ? 0
                    : backlog.missingValues(new BillRunRequest(today, waiting.size() == 1 ? waiting.get(0) : null))
                            .size();
            return List.of(
                    new WorkItem(waiting.size(), "Cycles to bill", "/bill-runs", Tone.INFO, Permission.RUN_BILLS),
                    new WorkItem(
                            missing, "Values missing for the next run", "/bill-runs", Tone.BAD, Permission.RUN_BILLS),
                    new WorkItem(
                            backlog.countSetAside(),
                            "Services set aside",
                            "/not-billed",
                            Tone.WARNING,
                            Permission.RUN_BILLS),
                    new WorkItem(
                            backlog.countClosing(today),
                            "Closing bills to issue",
                            "/not-billed",
                            Tone.INFO,
                            Permission.RUN_BILLS));
        };
    }

    /** A bare number is left to accounts and meters, so that the commonest search still goes straight to its page. */
    @Bean
    SearchSource billSearch(Bills bills) {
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
}

package org.ratebook.office.payments;

import java.util.List;
import org.ratebook.office.payments.sql.DrawerStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.navigation.SearchResult;
import org.ratebook.office.platform.navigation.SearchSource;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The work count and search source of payments. */
@Configuration(proxyBeanMethods = false)
class PaymentsConfiguration {
    @Bean
    WorkSource drawersLeftOpen(DrawerStore drawers) {
        return today -> List.of(new WorkItem(
                drawers.leftOpenBefore(today),
                "Cash drawers left open",
                "/drawers",
                Tone.WARNING,
                Permission.TAKE_PAYMENTS));
    }

    /** Never an exact match: a bank's id may happen to be somebody's account number, and the account should win. */
    @Bean
    SearchSource paymentsByReference(Payments payments) {
        return (text, limit) -> payments.find(text).stream()
                .map(payment -> new SearchResult(
                        "Payment",
                        Show.money(payment.amount()) + " from " + payment.name(),
                        Show.date(payment.date()) + " · id " + payment.reference(),
                        "/payments/" + payment.id(),
                        false))
                .toList();
    }
}

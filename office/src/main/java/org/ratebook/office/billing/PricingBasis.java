package org.ratebook.office.billing;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.metering.UsagePeriod;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.Edition;

/**
 * All that a period is priced from, apart from its usage. Services with equal bases share one set of rates.
 *
 * @param edition the key of the book's version and values
 * @param inputs the service's own, with the customer's class
 */
public record PricingBasis(String edition, String schedule, BillingPeriod period, Map<String, String> inputs) {
    public static PricingBasis of(Edition edition, Account account, UsagePeriod period) {
        Map<String, String> inputs = new HashMap<>(period.terms().inputs());
        Set<String> declared = edition.book().inputs().keySet();
        if (declared.contains("class")) {
            inputs.put("class", Words.of(account.accountClass()));
        }
        if (declared.contains("cycle-days") && (period.opening() || period.closing())) {
            inputs.putIfAbsent("cycle-days", Integer.toString(period.regularDays()));
        }
        return new PricingBasis(
                edition.key(),
                period.terms().schedule(),
                new BillingPeriod(period.from(), period.to(), period.opening(), period.closing()),
                Map.copyOf(inputs));
    }
}

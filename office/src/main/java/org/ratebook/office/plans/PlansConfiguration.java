package org.ratebook.office.plans;

import java.util.List;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Plans on the home page. */
@Configuration(proxyBeanMethods = false)
class PlansConfiguration {
    @Bean
    WorkSource plansWaiting(PlanStore store) {
        return today -> List.of(new WorkItem(
                store.countBrokenAfter(today.minusMonths(1)),
                "Payment plans broken in the last month",
                "/plans?state=broken",
                Tone.WARNING,
                Permission.SERVE_CUSTOMERS));
    }
}

package org.ratebook.office.accounts;

import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The accounts' places in the menu, and what the audit checks of them. */
@Configuration
class AccountsConfiguration {
    @Bean
    NavigationItem accountsNavigation() {
        return new NavigationItem(Section.CUSTOMERS, 10, "Accounts", "/accounts", Permission.VIEW);
    }

    @Bean
    NavigationItem moveInNavigation() {
        return new NavigationItem(Section.CUSTOMERS, 20, "Move in", "/move-in", Permission.SERVE_CUSTOMERS);
    }

    @Bean
    AuditCheck metersServeOneService(SqlClient jdbc) {
        return AuditCheck.query("No meter serves two services on one day", jdbc, """
                select 'Meter ' || m.number || ' serves services ' || one.service_id || ' and ' || other.service_id
                from installation one join installation other on other.meter_id = one.meter_id and other.id > one.id
                join meter m on m.id = one.meter_id
                where daterange(one.set_on, one.removed_on) && daterange(other.set_on, other.removed_on)
                """);
    }
}

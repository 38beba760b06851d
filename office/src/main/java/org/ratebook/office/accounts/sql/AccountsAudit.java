package org.ratebook.office.accounts.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class AccountsAudit {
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

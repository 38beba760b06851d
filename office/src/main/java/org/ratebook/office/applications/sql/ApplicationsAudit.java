package org.ratebook.office.applications.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The audit's check of applications. */
@Configuration(proxyBeanMethods = false)
class ApplicationsAudit {
    @Bean
    AuditCheck applicationsAgreeWithTheirOrders(SqlClient jdbc) {
        return AuditCheck.query("An application is connected exactly when its connect order is done", jdbc, """
                select 'Application ' || a.id || ' is ' || a.status || ', and its order is ' || coalesce(o.status, 'missing')
                from application a left join fieldwork_order o on o.id = a.order_id
                where (a.status = 'connected') <> (o.status is not distinct from 'done') limit 20""");
    }
}

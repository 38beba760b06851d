package org.ratebook.office.platform.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The office's own gauges, beside those of the JVM, the requests and the connection pool. */
@Component
record OfficeMetrics(SqlClient jdbc) implements MeterBinder {

    @Override
    public void bindTo(MeterRegistry registry) {
        gauge(
                registry,
                "ratebook.mail.waiting",
                "Messages not yet sent",
                "select count(*) from outbox where state = 'waiting'");
        gauge(
                registry,
                "ratebook.mail.failed",
                "Messages given up on",
                "select count(*) from outbox where state = 'failed'");
        gauge(
                registry,
                "ratebook.tasks.running",
                "Long tasks under way",
                "select count(*) from background_task where state = 'running' and alive_at >= now() - interval '1 minute'");
        gauge(
                registry,
                "ratebook.jobs.failing",
                "Recurring jobs whose last run failed",
                "select count(*) from scheduled_tasks where consecutive_failures > 0");
        gauge(
                registry,
                "ratebook.database.bytes",
                "Size of the database",
                "select pg_database_size(current_database())");
    }

    private void gauge(MeterRegistry registry, String name, String description, String sql) {
        Gauge.builder(name, () -> jdbc.one(Long.class, sql))
                .description(description)
                .register(registry);
    }
}

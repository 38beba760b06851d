package org.ratebook.office.platform.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.Role;
import org.ratebook.office.testing.OfficeTest;

class MonitoringTest extends OfficeTest {
    @Test
    void metricsNeedAToken() {
        assertThat(visitor().get("/actuator/prometheus").status()).isEqualTo(401);
        assertThat(as(Role.AUDITOR).get("/actuator/prometheus").body())
                .contains("ratebook_mail_waiting 0", "jvm_memory_used_bytes");
    }

    @Test
    void aLoggedFaultGivesItsKindAndPlaceButNotItsWords() {
        LoggingEvent event = new LoggingEvent();
        event.setThrowableProxy(new ThrowableProxy(
                new IllegalStateException("José Muñoz", new SQLException("account 12345678", "23505"))));

        assertThat(new DiscreetTraces().convert(event))
                .contains("IllegalStateException", "SQL state 23505", "MonitoringTest.java")
                .doesNotContain("Muñoz", "12345678");
    }
}

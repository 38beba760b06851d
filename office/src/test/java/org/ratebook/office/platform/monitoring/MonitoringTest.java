package org.ratebook.office.platform.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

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
}

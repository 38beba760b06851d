package org.ratebook.office.platform.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class RedactedStackTracesTest {
    @Test
    void aLoggedFaultGivesItsKindAndPlaceButNotItsWords() {
        LoggingEvent event = new LoggingEvent();
        event.setThrowableProxy(new ThrowableProxy(
                new IllegalStateException("José Muñoz", new SQLException("account 12345678", "23505"))));

        assertThat(new RedactedStackTraces().convert(event))
                .contains("IllegalStateException", "SQL state 23505", "RedactedStackTracesTest.java")
                .doesNotContain("Muñoz", "12345678");
    }
}

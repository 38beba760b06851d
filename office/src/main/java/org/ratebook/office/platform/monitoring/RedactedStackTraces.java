package org.ratebook.office.platform.monitoring;

import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.sql.SQLException;
import java.util.stream.Stream;

/**
 * Logs a fault's kind and place without its message, since a message may quote a name, an address or a bank number
 * that the failing code was given.
 */
public final class RedactedStackTraces extends ThrowableHandlingConverter {
    private static final int FRAMES = 25;

    @Override
    public String convert(ILoggingEvent event) {
        StringBuilder trace = new StringBuilder();
        for (IThrowableProxy fault = event.getThrowableProxy(); fault != null; fault = fault.getCause()) {
            trace.append(trace.isEmpty() ? "" : "Caused by: ").append(fault.getClassName());
            if (fault instanceof ThrowableProxy known && known.getThrowable() instanceof SQLException sql) {
                trace.append(", SQL state ").append(sql.getSQLState());
            }
            trace.append('\n');
            Stream.of(fault.getStackTraceElementProxyArray())
                    .limit(FRAMES)
                    .forEach(frame -> trace.append('\t').append(frame).append('\n'));
        }
        return trace.toString();
    }
}

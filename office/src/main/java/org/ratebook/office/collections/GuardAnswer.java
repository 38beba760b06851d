package org.ratebook.office.collections;

import java.time.LocalDate;
import org.ratebook.engine.collections.ShutOffVerdict;

/** The guard's answer for one service, ground and day. */
public record GuardAnswer(
        long serviceId, String service, String ground, String label, LocalDate day, ShutOffVerdict verdict) {}

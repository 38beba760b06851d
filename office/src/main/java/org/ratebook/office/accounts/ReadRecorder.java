package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;

/** Keeps the reads that are taken when a meter is set or removed. The metering package implements it. */
public interface ReadRecorder {

    /** A read on the first or last day of an installation. */
    record BoundaryRead(LocalDate on, MeterReading face) {}

    /** Keeps the sound reads, and returns what is wrong with each of the others. A read already kept is left alone. */
    Map<BoundaryRead, Problem> keep(List<BoundaryRead> reads);
}

package org.ratebook.office.accounts;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;

/** Records the reads taken when a meter is set or removed. The metering area implements it. */
public interface ReadRecorder {

    /** A read on the first or last day of an installation. */
    record BoundaryRead(LocalDate on, MeterReading face) {}

    /** Stores the valid reads, and returns the problem with each of the others. A read already stored is left alone. */
    Map<BoundaryRead, Problem> record(List<BoundaryRead> reads);
}

package org.ratebook.formats.usage;

import java.util.List;
import org.ratebook.engine.Supported;
import org.ratebook.engine.usage.Series;

/**
 * All that a meter file holds.
 *
 * @param series by meter, unit and flow; never empty. Each reports its own gaps and other flaws
 * @param warnings what was assumed or left out in reading the file
 */
@Supported
public record MeterData(List<Series> series, List<String> warnings) {
    public MeterData {
        series = List.copyOf(series);
        warnings = List.copyOf(warnings);
    }
}

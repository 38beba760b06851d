package org.ratebook.engine.usage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Supported;

/**
 * What one service used in one period.
 *
 * @param series interval readings, which may run beyond the period on either side
 * @param registers quantities for the whole period, by the book's names: {@code kwh}, {@code kw.summer-on-peak}
 */
@Supported
public record Usage(List<Series> series, Map<String, BigDecimal> registers) {
    /** For an unmetered service, or one whose quantities were given as inputs. */
    public static final Usage NONE = new Usage(List.of(), Map.of());

    @Supported
    public Usage {
        series = List.copyOf(series);
        registers = Map.copyOf(registers);
    }

    public static Usage of(Series... series) {
        return new Usage(List.of(series), Map.of());
    }

    public static Usage of(List<Series> series) {
        return new Usage(series, Map.of());
    }

    public static Usage of(Map<String, BigDecimal> registers) {
        return new Usage(List.of(), registers);
    }
}

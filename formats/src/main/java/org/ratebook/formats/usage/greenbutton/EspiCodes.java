package org.ratebook.formats.usage.greenbutton;

import java.util.Map;
import java.util.Set;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.usage.FileUnit;

/** The numbered codes of ESPI, the standard behind Green Button. */
final class EspiCodes {
    /** UnitSymbolKind. */
    static final Map<String, FileUnit> UNITS = Map.ofEntries(
            Map.entry("38", new FileUnit("kW", -3)),
            Map.entry("42", new FileUnit("m3", 0)),
            Map.entry("61", new FileUnit("kVA", -3)),
            Map.entry("63", new FileUnit("kVAR", -3)),
            Map.entry("71", new FileUnit("kVAh", -3)),
            Map.entry("72", new FileUnit("kWh", -3)),
            Map.entry("73", new FileUnit("kVARh", -3)),
            Map.entry("119", new FileUnit("Ccf", -2)),
            Map.entry("128", new FileUnit("gal", 0)),
            Map.entry("132", new FileUnit("therm", -5)),
            Map.entry("134", new FileUnit("m3", -3)),
            Map.entry("169", new FileUnit("therm", 0)));

    /** FlowDirectionKind. Reactive energy that lags (2) is drawn by the customer, and that leads (3) is supplied. */
    static final Map<String, Flow> FLOWS = Map.of(
            "",
            Flow.FORWARD,
            "0",
            Flow.FORWARD,
            "1",
            Flow.FORWARD,
            "2",
            Flow.FORWARD,
            "3",
            Flow.REVERSE,
            "4",
            Flow.NET,
            "19",
            Flow.REVERSE);

    /** AccumulationKind: those that describe a register's running total. */
    static final Set<String> RUNNING_TOTALS = Set.of("1", "2", "3", "9");

    /** QualityOfReading: estimated from a reference day, interpolated, questionable, and projected. */
    static final Set<String> ESTIMATES = Set.of("8", "9", "10", "12");

    private EspiCodes() {}
}

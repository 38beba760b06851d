package org.ratebook.formats.usage.spreadsheet;

import java.util.HashMap;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;
import org.ratebook.formats.usage.LocalZone;
import org.ratebook.formats.usage.ReadingCollector;
import org.ratebook.formats.usage.UsageOptions;

/** The state shared by all the sections of one meter table while it is read. */
record TableContext(
        UsageOptions options,
        Notation notation,
        LocalZone zone,
        ReadingCollector collector,
        Map<String, Refusal> refused) {
    TableContext(UsageOptions options, Notation notation, ReadingCollector collector) {
        this(options, notation, new LocalZone(options.zone()), collector, new HashMap<>());
    }

    /** A refusal that would repeat on every row, placed at the first so that it is reported once. */
    Refusal once(String cause, String remedy, Row row) {
        return once(new Refusal(cause, remedy), row);
    }

    Refusal once(Refusal refusal, Row row) {
        return refused.computeIfAbsent(
                refusal.getMessage(), it -> refusal.placed(row.problem("", "").where()));
    }
}

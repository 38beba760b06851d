package org.ratebook.formats.usage;

import java.util.HashMap;
import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.table.Notation;
import org.ratebook.formats.table.Row;

/** The state shared by all the sections of one meter table while it is read. */
record Context(UsageOptions options, Notation notation, LocalZone zone, Intake intake, Map<String, Refusal> refused) {
    Context(UsageOptions options, Notation notation, Intake intake) {
        this(options, notation, new LocalZone(options.zone()), intake, new HashMap<>());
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

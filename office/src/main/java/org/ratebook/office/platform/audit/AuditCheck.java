package org.ratebook.office.platform.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.ratebook.office.platform.database.SqlClient;

/** Something that must always be true of the office's records. */
public interface AuditCheck {
    /** How many faults of one check are worth listing. */
    int LIMIT = 20;

    /** A sentence that holds when the check passes. */
    String name();

    /** What breaks it, each naming its record; empty when it holds. */
    List<String> faults();

    /** A check whose query gives one row of text for each fault. */
    static AuditCheck query(String name, SqlClient jdbc, String sql) {
        return new AuditCheck() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public List<String> faults() {
                return jdbc.sql(sql).withMaxRows(LIMIT).query(String.class).list().stream()
                        .map(fault -> requireNonNullElse(fault, "A record with missing parts breaks this."))
                        .toList();
            }
        };
    }
}

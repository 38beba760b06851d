package org.ratebook.office.testing;

import java.util.List;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.ExceptionQueue;

/** Has the database fail every write of some rows of a table, as a defect would, while some work is done. */
public final class PlantedFault {
    private PlantedFault() {}

    /** @param condition on the row {@code new} */
    public static PlantedFault in(String table, String condition) {
        return in(table, condition, "22012");
    }

    public static PlantedFault in(String table, String condition, String sqlState) {
        run(
                "create or replace function planted_fault() returns trigger language plpgsql as $$ begin raise using errcode = tg_argv[0]; end $$");
        run(
                "create trigger planted before insert or update on %s for each row when (%s) execute function planted_fault('%s')"
                        .formatted(table, condition, sqlState));
        return new PlantedFault();
    }

    /** The exception queue, each entry as its job and day. */
    public static List<String> queued() {
        return TestOffice.get().get(ExceptionQueue.class).list(List.of(), Paging.first(50)).items().stream()
                .map(entry -> entry.job() + " " + entry.day())
                .toList();
    }

    public void during(Runnable work) {
        try {
            work.run();
        } finally {
            run("drop function planted_fault cascade");
        }
    }

    private static void run(String sql) {
        TestOffice.get().get(SqlClient.class).sql(sql).update();
    }
}

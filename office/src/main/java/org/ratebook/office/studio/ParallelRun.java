package org.ratebook.office.studio;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.platform.files.Exporter;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Sets another system's totals beside our standing bills. It is also {@code ratebook export differences}. */
@Component
public class ParallelRun implements Exporter {
    private static final String DIFFERENCES =
            " from parallel_bill where finding <> 'same' order by abs(difference) desc, account, to_date";

    /** How the two systems compare for one account and read date. */
    public enum Finding {
        SAME,
        DIFFERENT,
        ONLY_OURS,
        ONLY_THEIRS
    }

    /**
     * One account's new charges to one read date. A side that has no bill is null.
     *
     * @param difference ours less theirs
     */
    public record Difference(
            String account,
            LocalDate toDate,
            @Nullable Long billId,
            @Nullable Money ours,
            @Nullable Money theirs,
            Money difference,
            Finding finding) {}

    /** The whole run: how many of each finding, and what each system charged. */
    public record Summary(long same, long different, long onlyOurs, long onlyTheirs, Money ours, Money theirs) {
        public long compared() {
            return same + different + onlyOurs + onlyTheirs;
        }
    }

    private final SqlClient jdbc;
    private final ChangeLog log;

    ParallelRun(SqlClient jdbc, ChangeLog log) {
        this.jdbc = jdbc;
        this.log = log;
    }

    public Summary summary() {
        return jdbc.one(Summary.class, """
                select count(*) filter (where finding = 'same') as same, count(*) filter (where finding = 'different') as different,
                       count(*) filter (where finding = 'only-ours') as only_ours, count(*) filter (where finding = 'only-theirs') as only_theirs,
                       coalesce(sum(ours), 0) as ours, coalesce(sum(theirs), 0) as theirs
                from parallel_bill""");
    }

    /** The largest first. */
    public Paged<Difference> differences(Paging paging) {
        return paging.fetch(jdbc.sql("select *" + DIFFERENCES + " limit :limit offset :offset"), Difference.class);
    }

    @Transactional
    public void clear() {
        log.record(
                "parallel-run",
                "",
                "Cleared " + Words.count(jdbc.update("delete from other_bill"), "total") + " of another system");
    }

    @Override
    public String kind() {
        return "differences";
    }

    @Override
    public String description() {
        return "The parallel run: each bill on which another system's total differs from ours, or that only one has.";
    }

    @Override
    public void write(ExportFile out) {
        out.query(
                "select account, to_date as \"to\", bill_id as bill, ours, theirs, difference, finding" + DIFFERENCES);
    }
}

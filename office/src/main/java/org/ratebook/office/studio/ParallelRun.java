package org.ratebook.office.studio;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.studio.sql.ParallelRunStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** A parallel run, which compares another billing system's totals with our standing bills. */
@Component
public class ParallelRun {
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

    private final ParallelRunStore store;
    private final ChangeLog log;

    ParallelRun(ParallelRunStore store, ChangeLog log) {
        this.store = store;
        this.log = log;
    }

    @Transactional
    public void clear() {
        log.record("parallel-run", "", "Cleared " + Words.count(store.clear(), "total") + " of another system");
    }
}

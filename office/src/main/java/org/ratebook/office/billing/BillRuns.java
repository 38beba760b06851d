package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.billing.rules.BillRunJob;
import org.ratebook.office.billing.rules.ChunkBiller;
import org.ratebook.office.billing.sql.BillRunStore;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.CommitsAsItGoes;
import org.ratebook.office.platform.tasks.BatchRunner;
import org.ratebook.office.platform.tasks.Chunk;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Previews and issues bills. A run can be repeated, resumed, or started twice at once, and no period is billed twice; a
 * service that cannot be billed is set aside with its reason, and the rest go on.
 */
@Component
public class BillRuns {
    /** The bill run's job name in the exception queue. */
    public static final String JOB = "Bill run";

    private final BillRunStore store;
    private final BatchRunner batches;
    private final BillRunJob job;
    private final ChunkBiller biller;
    private final Bills bills;
    private final ActingUser user;
    private final OfficeClock clock;
    private final ChangeLog log;

    BillRuns(
            BillRunStore store,
            BatchRunner batches,
            BillRunJob job,
            ChunkBiller biller,
            Bills bills,
            ActingUser user,
            OfficeClock clock,
            ChangeLog log) {
        this.store = store;
        this.batches = batches;
        this.job = job;
        this.biller = biller;
        this.bills = bills;
        this.user = user;
        this.clock = clock;
        this.log = log;
    }

    /** Prices everything and issues nothing. Missing reads and gaps that it finds go to the review queue. */
    @CommitsAsItGoes
    public BillRunResult preview(BillRunRequest request, Progress progress) {
        return batches.run(job, begin(request, true), progress);
    }

    /**
     * Bills every period that ended by the day. When it returns, all are billed or set aside, by this call or another.
     */
    @CommitsAsItGoes
    public BillRunResult issue(BillRunRequest request, Progress progress) {
        return batches.run(job, begin(request, false), progress);
    }

    /** As {@link #preview}, in the background. Returns the task's id. */
    public long startPreview(BillRunRequest request) {
        return batches.start(job, begin(request, true));
    }

    /** As {@link #issue}, in the background. Returns the task's id. */
    public long startIssuing(BillRunRequest request) {
        return batches.start(job, begin(request, false));
    }

    /**
     * Bills one account outside any run, as for a closing bill or after a cancellation. It joins the caller's
     * transaction.
     *
     * @return the new bills, oldest first; none if no period has ended
     * @throws Refusal giving the reasons, if periods are due and none can be billed
     */
    @Transactional
    public List<Bill> billAccount(long accountId, LocalDate on) {
        ChunkBiller.Outcome outcome =
                biller.bill(biller.job(BillRunRequest.all(on), null, false), Chunk.ofAccount(accountId));
        if (outcome.bills().isEmpty()) {
            Refusal.ifAny(outcome.held().stream()
                    .map(held -> new Problem("", held.reason(), ""))
                    .toList());
        }
        outcome.bills()
                .forEach(bill -> log.record(
                        "account",
                        bill.account().number(),
                        "Issued bill " + bill.id() + " for " + bill.total().display()));
        return outcome.bills().stream().map(bill -> bills.get(bill.id())).toList();
    }

    private BillRunJob.Pass begin(BillRunRequest request, boolean preview) {
        request.check();
        return new BillRunJob.Pass(store.begin(request, preview, user.name(), clock.now()), request, preview);
    }
}

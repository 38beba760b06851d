package org.ratebook.office.billing.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.billing.sql.BillRunStore;
import org.ratebook.office.billing.sql.BillingBacklogQueries;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.tasks.BatchExecution;
import org.ratebook.office.platform.tasks.BatchJob;
import org.ratebook.office.platform.tasks.Chunk;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.springframework.stereotype.Component;

/** A bill run or its preview, as a batch job that the nodes share. */
@Component
public record BillRunJob(BillRunStore runs, ChunkBiller biller, ChangeLog log, BillingBacklogQueries backlog)
        implements BatchJob<BillRunJob.Pass, BillRunResult> {

    /** One attempt at a run, which is either a preview or an issue. */
    public record Pass(long runId, BillRunRequest request, boolean preview) {}

    @Override
    public String name() {
        return "bill-run";
    }

    @Override
    public Class<Pass> requestType() {
        return Pass.class;
    }

    @Override
    public Class<BillRunResult> resultType() {
        return BillRunResult.class;
    }

    @Override
    public String title(Pass pass) {
        return pass.preview() ? "Preview of a bill run" : "Bill run";
    }

    @Override
    public BillRunResult lead(Pass pass, BatchExecution<BillRunResult> execution, Progress progress) {
        execution.distribute(pass.request().on(), backlog.chunks(pass.request()), progress);
        // This leader has repeated whatever an earlier leader previewed or set aside, so only the bills that were
        // issued earlier are added.
        Stream<BillRunResult> issuedBefore =
                pass.preview() ? Stream.empty() : execution.inherited().stream().map(BillRunResult::withoutSetAside);
        return Stream.concat(issuedBefore, execution.results().stream())
                .reduce(BillRunResult.of(pass.runId(), List.of(), 0), BillRunResult::plus);
    }

    @Override
    public Worker<BillRunResult> worker(Pass pass) {
        ChunkBiller.Job job = biller.job(pass.request(), pass.runId(), pass.preview());
        return new Worker<>() {
            @Override
            public BillRunResult work(LocalDate day, Chunk chunk) {
                return summarize(pass, biller.bill(job, chunk));
            }

            @Override
            public BillRunResult setAside(Chunk account, String reason) {
                return summarize(pass, biller.setAside(job, account, reason));
            }
        };
    }

    private BillRunResult summarize(Pass pass, ChunkBiller.Outcome outcome) {
        BillRunResult result =
                BillRunResult.of(pass.runId(), outcome.bills(), outcome.held().size());
        if (!pass.preview() && result.bills() > 0) {
            runs.addToTotals(result);
        }
        return result;
    }

    @Override
    public TaskOutcome conclude(Pass pass, BillRunResult total) {
        String page = "/bill-runs/" + pass.runId();
        if (pass.preview()) {
            runs.savePreview(pass.runId(), total);
            return new TaskOutcome("The preview is ready. Nothing has been issued.", page);
        }
        runs.markIssued(pass.runId());
        if (total.bills() > 0) {
            log.record("bill-run", Long.toString(pass.runId()), total.describe("Issued"));
        }
        return new TaskOutcome(total.describe("Issued"), page);
    }
}

package org.ratebook.office.billing.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.BatchExecution;
import org.ratebook.office.platform.tasks.BatchJob;
import org.ratebook.office.platform.tasks.Partition;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** A bill run or its preview, as work that the nodes share. */
@Component
public record BillRunJob(SqlClient jdbc, JsonMapper json, PartitionBiller biller, ChangeLog log)
        implements BatchJob<BillRunJob.Pass, BillRunResult> {

    /** One going-over of a run's services. */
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
        execution.distribute(pass.request().on(), biller.chunks(pass.request()), progress);
        // Whatever an earlier leader only previewed or set aside has just been met again, and counts once.
        Stream<BillRunResult> issuedBefore =
                pass.preview() ? Stream.empty() : execution.inherited().stream().map(BillRunResult::withoutSetAside);
        return Stream.concat(issuedBefore, execution.results().stream())
                .reduce(BillRunResult.of(pass.runId(), List.of(), 0), BillRunResult::plus);
    }

    @Override
    public Worker<BillRunResult> worker(Pass pass) {
        PartitionBiller.Job job = biller.job(pass.request(), pass.runId(), pass.preview());
        return new Worker<>() {
            @Override
            public BillRunResult work(LocalDate day, Partition chunk) {
                return tally(pass, biller.bill(job, chunk));
            }

            @Override
            public BillRunResult setAside(Partition account, String reason) {
                return tally(pass, biller.setAside(job, account, reason));
            }
        };
    }

    private BillRunResult tally(Pass pass, PartitionBiller.Done done) {
        BillRunResult result =
                BillRunResult.of(pass.runId(), done.bills(), done.held().size());
        if (!pass.preview() && result.bills() > 0) {
            jdbc.update(
                    "update bill_run set bills = bills + ?, total = total + ? where id = ?",
                    result.bills(),
                    result.total(),
                    pass.runId());
        }
        return result;
    }

    @Override
    public TaskOutcome conclude(Pass pass, BillRunResult total) {
        String page = "/bill-runs/" + pass.runId();
        if (pass.preview()) {
            jdbc.update(
                    "update bill_run set preview = ?::jsonb where id = ?",
                    json.writeValueAsString(total),
                    pass.runId());
            return new TaskOutcome("The preview is ready. Nothing has been issued.", page);
        }
        jdbc.update("update bill_run set stage = 'issued', preview = null where id = ?", pass.runId());
        if (total.bills() > 0) {
            log.record("bill-run", Long.toString(pass.runId()), total.describe("Issued"));
        }
        return new TaskOutcome(total.describe("Issued"), page);
    }
}

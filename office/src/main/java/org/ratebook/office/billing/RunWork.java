package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.tasks.Chunk;
import org.ratebook.office.platform.tasks.Crew;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.SharedWork;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** A bill run or its preview, as work that the nodes share. */
@Component
class RunWork implements SharedWork<RunWork.Pass, RunResult> {
    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final ChunkBiller biller;
    private final ChangeLog log;

    /** One going-over of a run's services. */
    record Pass(long runId, RunRequest request, boolean preview) {}

    RunWork(JdbcClient jdbc, JsonMapper json, ChunkBiller biller, ChangeLog log) {
        this.jdbc = jdbc;
        this.json = json;
        this.biller = biller;
        this.log = log;
    }

    @Override
    public String name() {
        return "bill-run";
    }

    @Override
    public Class<Pass> requestType() {
        return Pass.class;
    }

    @Override
    public Class<RunResult> tallyType() {
        return RunResult.class;
    }

    @Override
    public String title(Pass pass) {
        return pass.preview() ? "Preview of a bill run" : "Bill run";
    }

    @Override
    public RunResult lead(Pass pass, Crew<RunResult> crew, Progress progress) {
        crew.share(pass.request().on(), biller.chunks(pass.request()), progress);
        // Whatever an earlier leader only previewed or set aside has just been met again, and counts once.
        Stream<RunResult> issuedBefore =
                pass.preview() ? Stream.empty() : crew.inherited().stream().map(RunResult::withoutSetAside);
        return Stream.concat(issuedBefore, crew.tallies().stream())
                .reduce(RunResult.of(pass.runId(), List.of(), 0), RunResult::plus);
    }

    @Override
    public Hand<RunResult> hand(Pass pass) {
        ChunkBiller.Job job = biller.job(pass.request(), pass.runId(), pass.preview());
        return new Hand<>() {
            @Override
            public RunResult work(LocalDate day, Chunk chunk) {
                return tally(pass, biller.bill(job, chunk));
            }

            @Override
            public RunResult setAside(Chunk account, String reason) {
                return tally(pass, biller.setAside(job, account, reason));
            }
        };
    }

    private RunResult tally(Pass pass, ChunkBiller.Done done) {
        RunResult result = RunResult.of(pass.runId(), done.bills(), done.held().size());
        if (!pass.preview() && result.bills() > 0) {
            jdbc.sql("update bill_run set bills = bills + ?, total = total + ? where id = ?")
                    .params(result.bills(), result.total(), pass.runId())
                    .update();
        }
        return result;
    }

    @Override
    public TaskOutcome conclude(Pass pass, RunResult total) {
        String page = "/bill-runs/" + pass.runId();
        if (pass.preview()) {
            jdbc.sql("update bill_run set preview = ?::jsonb where id = ?")
                    .params(json.writeValueAsString(total), pass.runId())
                    .update();
            return new TaskOutcome("The preview is ready. Nothing has been issued.", page);
        }
        jdbc.sql("update bill_run set stage = 'issued', preview = null where id = ?")
                .param(pass.runId())
                .update();
        if (total.bills() > 0) {
            log.record("bill-run", Long.toString(pass.runId()), total.describe("Issued"));
        }
        return new TaskOutcome(total.describe("Issued"), page);
    }
}

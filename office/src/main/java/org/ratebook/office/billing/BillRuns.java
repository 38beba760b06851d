package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.billing.rules.BillRunJob;
import org.ratebook.office.billing.rules.PartitionBiller;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.CommitsAsItGoes;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.BatchRunner;
import org.ratebook.office.platform.tasks.Partition;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/**
 * Previews and issues bills. A run can be repeated, resumed, or started twice at once, and no period is billed twice; a
 * service that cannot be billed is set aside with its reason, and the rest go on.
 */
@Component
public class BillRuns {
    /** Its name in the exception queue. */
    public static final String JOB = "Bill run";

    private final SqlClient jdbc;
    private final JsonMapper json;
    private final BatchRunner batches;
    private final BillRunJob work;
    private final PartitionBiller biller;
    private final Bills bills;
    private final ActingUser user;
    private final OfficeClock clock;
    private final ChangeLog log;

    BillRuns(
            SqlClient jdbc,
            JsonMapper json,
            BatchRunner batches,
            BillRunJob work,
            PartitionBiller biller,
            Bills bills,
            ActingUser user,
            OfficeClock clock,
            ChangeLog log) {
        this.jdbc = jdbc;
        this.json = json;
        this.batches = batches;
        this.work = work;
        this.biller = biller;
        this.bills = bills;
        this.user = user;
        this.clock = clock;
        this.log = log;
    }

    /** Prices everything and issues nothing. Missing reads and gaps that it finds go to the review queue. */
    @CommitsAsItGoes
    public BillRunResult preview(BillRunRequest request, Progress progress) {
        return batches.run(work, begin(request, true), progress);
    }

    /** Bills every period that ended by the day. When it returns, all are billed or set aside, by this call or another. */
    @CommitsAsItGoes
    public BillRunResult issue(BillRunRequest request, Progress progress) {
        return batches.run(work, begin(request, false), progress);
    }

    /** As {@link #preview}, in the background. Returns the task's id. */
    public long startPreview(BillRunRequest request) {
        return batches.start(work, begin(request, true));
    }

    /** As {@link #issue}, in the background. Returns the task's id. */
    public long startIssuing(BillRunRequest request) {
        return batches.start(work, begin(request, false));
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
        PartitionBiller.Done done =
                biller.bill(biller.job(BillRunRequest.all(on), null, false), Partition.ofAccount(accountId));
        if (done.bills().isEmpty()) {
            Refusal.ifAny(done.held().stream()
                    .map(held -> new Problem("", held.reason(), ""))
                    .toList());
        }
        done.bills()
                .forEach(bill -> log.record(
                        "account",
                        bill.account().number(),
                        "Issued bill " + bill.id() + " for " + bill.total().display()));
        return done.bills().stream().map(bill -> bills.get(bill.id())).toList();
    }

    public BillRun get(long id) {
        return jdbc.find(BillRun.class, "select * from bill_run where id = ?", id)
                .orElseThrow(() -> new NotFound("Bill run " + id));
    }

    /** Latest first. */
    public Paged<BillRun> list(Paging paging) {
        return paging.fetch(
                jdbc.sql("select * from bill_run order by presented desc, id desc limit :limit offset :offset"),
                BillRun.class);
    }

    /** What the run's last preview found, unless bills have been issued since. */
    public Optional<BillRunResult> lastPreview(long id) {
        return jdbc.find(String.class, "select preview from bill_run where id = ? and preview is not null", id)
                .map(text -> json.readValue(text, BillRunResult.class));
    }

    /** What the run has issued, by schedule. */
    public List<BillRunResult.ScheduleTotal> totals(long id) {
        return jdbc.list(BillRunResult.ScheduleTotal.class, """
                select book, schedule, unit, count(*) as periods, count(*) filter (where estimated) as estimated,
                       sum(quantity) as quantity, sum(p.total) as total
                from bill b join bill_part p on p.bill_id = b.id
                where b.run_id = ? group by 1, 2, 3 order by 1, 2, 3""", id);
    }

    private BillRunJob.Pass begin(BillRunRequest request, boolean preview) {
        request.check();
        long id = jdbc.one(
                Long.class,
                """
                insert into bill_run as r (presented, cycle, stage, run_by, run_at) values (?, ?, ?, ?, ?)
                on conflict (presented, cycle) do update
                set stage = case excluded.stage when 'previewed' then r.stage else excluded.stage end,
                    run_by = case r.bills when 0 then excluded.run_by else r.run_by end,
                    run_at = case r.bills when 0 then excluded.run_at else r.run_at end
                returning id""",
                request.on(),
                request.cycle(),
                preview ? BillRun.Stage.PREVIEWED : BillRun.Stage.ISSUING,
                user.name(),
                clock.now());
        return new BillRunJob.Pass(id, request, preview);
    }
}

package org.ratebook.office.billing.sql;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ratebook.office.billing.BillRun;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.BillRunResult;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Bill runs, with their totals and last preview. */
@Component
public record BillRunStore(SqlClient jdbc, JsonMapper json) {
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

    public List<Long> printedBills(long runId) {
        return jdbc.list(Long.class, "select id from standing_bill where run_id = ? and printed order by id", runId);
    }

    public long countPrinted(long runId) {
        return jdbc.one(Long.class, "select count(*) from standing_bill where run_id = ? and printed", runId);
    }

    /** Creates the run for this date and cycle, or reopens the existing one, and returns its id. */
    public long begin(BillRunRequest request, boolean preview, String by, Instant now) {
        return jdbc.one(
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
                by,
                now);
    }

    public void addToTotals(BillRunResult result) {
        jdbc.update(
                "update bill_run set bills = bills + ?, total = total + ? where id = ?",
                result.bills(),
                result.total(),
                result.runId());
    }

    public void savePreview(long id, BillRunResult total) {
        jdbc.update("update bill_run set preview = ?::jsonb where id = ?", json.writeValueAsString(total), id);
    }

    public void markIssued(long id) {
        jdbc.update("update bill_run set stage = 'issued', preview = null where id = ?", id);
    }
}

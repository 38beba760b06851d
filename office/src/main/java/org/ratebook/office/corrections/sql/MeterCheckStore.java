package org.ratebook.office.corrections.sql;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.engine.corrections.MeterCheckRules.MeterTestHistory;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.corrections.BenchTests.BenchTest;
import org.ratebook.office.corrections.MeterCheck;
import org.ratebook.office.corrections.MeterCheck.FeeState;
import org.ratebook.office.corrections.MeterCheckResult;
import org.ratebook.office.corrections.NewMeterCheck;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Meter tests and re-reads, and bench tests. */
@Component
public record MeterCheckStore(SqlClient jdbc) {
    private static final String SELECT = """
            select m.*, a.account, a.name, (select max(c.id) from correction c where c.check_id = m.id) as correction_id
            from meter_check m join accounts_account a using (account_id)
            """;
    private static final String PAGE = " limit :limit offset :offset";
    private static final String TO_CORRECT =
            "m.correctable and not exists (select from correction c where c.check_id = m.id)";

    /** Checks that are still to be done, and tests whose bills nobody has begun to correct. */
    public Paged<MeterCheck> waiting(Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where m.closed_on is null or " + TO_CORRECT
                        + " order by coalesce(m.closed_on, m.do_by, m.not_before), m.id" + PAGE),
                MeterCheck.class);
    }

    public record Backlog(long open, long overdue, long toCorrect) {}

    public Backlog backlog(LocalDate today) {
        return jdbc.one(Backlog.class, """
                select count(*) filter (where closed_on is null) as open, count(*) filter (where closed_on is null and do_by < ?) as overdue,
                       count(closed_on) as to_correct
                from meter_check m where m.closed_on is null or\s""" + TO_CORRECT, today);
    }

    public MeterCheck get(long id) {
        return jdbc.find(MeterCheck.class, SELECT + "where m.id = ?", id)
                .orElseThrow(() -> new NotFound("Meter check " + id));
    }

    /** Newest first. */
    public List<MeterCheck> ofAccount(long accountId) {
        return jdbc.list(MeterCheck.class, SELECT + "where m.account_id = ? order by m.id desc", accountId);
    }

    /** Returns empty if the meter already has an open check of that kind. */
    public Optional<Long> add(ServiceDetails details, String meter, NewMeterCheck asked, MeterCheckRules.Quote quote) {
        Assessment fee = quote.fee();
        FeeState state =
                fee == null ? FeeState.NONE : quote.inAdvance() ? FeeState.CHARGED_IN_ADVANCE : FeeState.QUOTED;
        return jdbc.find(
                Long.class,
                """
                insert into meter_check (account_id, service_id, meter, kind, by_customer, witness, asked_on, not_before, do_by, clause, fee, fee_label, waivable, fee_state)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning id""",
                details.service().accountId(),
                details.id(),
                meter,
                asked.kind(),
                !asked.byUtility(),
                asked.witness(),
                asked.date(),
                quote.notBefore(),
                quote.doBy(),
                quote.clause(),
                fee == null ? Money.ZERO : fee.amount(),
                fee == null ? null : fee.label(),
                fee != null && fee.discretionary(),
                state);
    }

    public void setOrder(long id, long orderId) {
        jdbc.update("update meter_check set order_id = ? where id = ?", orderId, id);
    }

    public void recordResult(
            MeterCheck check,
            MeterCheckResult result,
            MeterCheck.Finding finding,
            boolean correctable,
            FeeState feeState) {
        jdbc.update(
                """
                update meter_check set closed_on = ?, finding = ?, error_percent = ?, reading = ?, correctable = ?, note = ?, fee_state = ?
                where id = ?""",
                result.date(),
                finding,
                check.kind() == MeterCheckRules.Kind.TEST ? result.errorPercent() : null,
                result.reading(),
                correctable,
                result.note(),
                feeState,
                check.id());
    }

    public void cancel(long id, LocalDate on, String reason, FeeState feeState) {
        jdbc.update(
                "update meter_check set closed_on = ?, note = ?, fee_state = ? where id = ?", on, reason, feeState, id);
    }

    /**
     * When the meter was installed and last tested. A change of occupant does not reset the installation date, and a
     * meter from the former system counts as old.
     */
    public MeterTestHistory history(ServiceDetails details, MeterInstallation meter) {
        LocalDate installed = jdbc.one(
                LocalDate.class, """
                select min(case when i.set_on = s.starts_on and not s.established then date 'epoch' else i.set_on end)
                from accounts_installation i join accounts_service s on s.id = i.service_id where i.meter_id = ? and s.premises_id = ?""", meter.meterId(), details.service().premisesId());
        return jdbc.sql("""
                select closed_on, finding from meter_check
                where meter = ? and account_id = ? and kind = 'test' and finding is not null order by closed_on desc, id desc limit 1""")
                .params(meter.meter(), details.service().accountId())
                .query((row, index) -> new MeterTestHistory(
                        installed,
                        row.getObject(1, LocalDate.class),
                        row.getString(2).equals("right")))
                .optional()
                .orElse(new MeterTestHistory(installed, null, false));
    }

    public void setReading(long id, @Nullable BigDecimal reading) {
        jdbc.update("update meter_check set reading = ? where id = ?", reading, id);
    }

    public Optional<Long> openCheckOf(FieldOrder order) {
        return jdbc.find(Long.class, "select id from meter_check where order_id = ? and closed_on is null", order.id());
    }

    public void addBenchTest(BenchTest test, String recordedBy) {
        jdbc.update(
                "insert into bench_test (meter, tested_on, error_percent, recorded_by) values (?, ?, ?, ?)",
                test.meter().strip(),
                test.testedOn(),
                test.errorPercent(),
                recordedBy);
    }

    public Paged<BenchTest> benchTests(Paging paging) {
        return paging.fetch(jdbc.sql("select * from bench_test order by id desc" + PAGE), BenchTest.class);
    }

    public Optional<BenchTest> latestBenchTest(String meter, LocalDate on) {
        return jdbc.find(
                BenchTest.class,
                "select * from bench_test where meter = ? and tested_on <= ? order by tested_on desc, id desc limit 1",
                meter,
                on);
    }
}

package org.ratebook.office.schedules.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.terms.ScheduleTerms;
import org.ratebook.office.accounts.Service;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.schedules.Resumptions.Resumption;
import org.ratebook.office.schedules.ScheduleChange;
import org.ratebook.office.schedules.TransferDecision;
import org.springframework.stereotype.Component;

/** Schedule changes, the services that the eligibility check reads, and charges for resuming service. */
@Component
public record ScheduleStore(SqlClient jdbc) {

    private static final String SELECT =
            "select c.*, a.account, a.name from schedule_change c join accounts_account a using (account_id) ";

    public record Candidate(long serviceId, long accountId) {}

    /** A service on its newest terms, with the schedule and the limit of any transfer that is waiting. */
    public record ServiceRow(
            long id,
            long accountId,
            boolean stopped,
            @Nullable String waitingOn,
            @Nullable String waitingFor,
            boolean mandatory,
            Circumstances circumstances) {}

    /**
     * Everything that a verdict depends on apart from the billed months, so that identical services are judged once.
     */
    public record Circumstances(String book, String accountClass, String schedule, String inputs) {}

    /** @param billId the service's last bill; null if the former system made them all */
    public record PendingTransfer(
            long id,
            long serviceId,
            String schedule,
            LocalDate since,
            @Nullable Long billId) {}

    public ScheduleChange get(long id) {
        return jdbc.find(ScheduleChange.class, SELECT + "where c.id = ?", id)
                .orElseThrow(() -> new NotFound("Schedule change " + id));
    }

    /** Newest first. */
    public List<ScheduleChange> ofAccount(long accountId) {
        return jdbc.list(ScheduleChange.class, SELECT + "where c.account_id = ? order by c.id desc", accountId);
    }

    /** The proposed transfers. Those that are not optional come first. */
    public Paged<ScheduleChange> waiting(Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "where c.status = 'waiting' order by c.optional, c.id limit :limit offset :offset"),
                ScheduleChange.class);
    }

    public long countWaiting() {
        return jdbc.one(Long.class, "select count(*) from schedule_change where status = 'waiting'");
    }

    public long addElection(ServiceDetails details, LocalDate date, String clause) {
        return jdbc.one(
                Long.class,
                """
                insert into schedule_change (account_id, service_id, elected, raised_on, from_schedule, says, clause, optional, choices, status)
                values (?, ?, true, ?, ?, 'The customer asked for it', ?, true, '{}', 'made') returning id""",
                details.service().accountId(),
                details.id(),
                date,
                details.termsOn(LocalDate.MAX).schedule(),
                clause);
    }

    public void dismiss(long id, String reason, LocalDate today, String decidedBy) {
        jdbc.update("""
                update schedule_change set status = 'dismissed', decided_on = ?, decided_by = ?, reason = ?
                where id = ?""", today, decidedBy, reason, id);
    }

    /** Any other transfer that was waiting for the service lapses. */
    public void markMade(long id, long serviceId, TransferDecision transfer, LocalDate today, String decidedBy) {
        jdbc.update("""
                update schedule_change set status = 'made', decided_on = ?, decided_by = ?, to_schedule = ?, effective = ?
                where id = ?""", today, decidedBy, transfer.schedule(), transfer.since(), id);
        jdbc.update("""
                update schedule_change set status = 'lapsed', decided_on = ?
                where service_id = ? and status = 'waiting'""", today, serviceId);
    }

    public List<Candidate> billedOrWaiting(LocalDate day) {
        return jdbc.list(Candidate.class, """
                select p.service_id, b.account_id from billing_bill b join billing_period p on p.bill_id = b.id where b.presented = ?
                union select service_id, account_id from schedule_change where status = 'waiting' and raised_on <= ? order by 1""", day, day);
    }

    public List<Candidate> runningServices() {
        return jdbc.list(
                Candidate.class,
                "select id as service_id, account_id from accounts_service where stops_on is null order by id");
    }

    public List<ServiceRow> services(long[] ids) {
        return jdbc.list(ServiceRow.class, """
                select s.id, s.account_id, s.stops_on is not null as stopped, w.from_schedule as waiting_on,
                       w.says as waiting_for, coalesce(w.mandatory, false) as mandatory, s.book, a.account_class, t.schedule, t.inputs
                from accounts_service s join accounts_account a using (account_id)
                cross join lateral (select schedule, inputs::text from accounts_terms where service_id = s.id order by since desc limit 1) t
                left join schedule_change w on w.service_id = s.id and w.status = 'waiting'
                where s.id = any(?) order by s.id""", ids);
    }

    public void lapse(long serviceId, LocalDate day) {
        jdbc.update("""
                update schedule_change set status = 'lapsed', decided_on = ?
                where service_id = ? and status = 'waiting' and raised_on <= ?""", day, serviceId, day);
    }

    /** What staff have dismissed is not proposed again for a year, unless it is mandatory. */
    public int propose(ServiceRow service, ScheduleTerms.Limit limit, List<String> choices, LocalDate day) {
        return jdbc.sql("""
                insert into schedule_change (account_id, service_id, elected, raised_on, from_schedule, says, clause, optional, choices,
                                             mandatory, status)
                select :account, :service, false, :day, :schedule, :says, :clause, :optional, :choices, :mandatory, 'waiting'
                where :mandatory or not exists (select from schedule_change where service_id = :service and status = 'dismissed' and says = :says and decided_on > :yearAgo)
                on conflict do nothing""")
                .param("account", service.accountId())
                .param("service", service.id())
                .param("day", day)
                .param("yearAgo", day.minusYears(1))
                .param("schedule", service.circumstances().schedule())
                .param("says", limit.says())
                .param("clause", limit.clause())
                .param("optional", limit.optional())
                .param("mandatory", limit.mandatory())
                .param("choices", choices.toArray(String[]::new))
                .update();
    }

    public Optional<PendingTransfer> mandatoryTransfer(long serviceId, LocalDate day) {
        return jdbc.find(PendingTransfer.class, """
                select c.id, c.service_id, c.choices[1] as schedule,
                       greatest(s.billed_through, (select max(since) from accounts_terms where service_id = s.id)) as since,
                       (select b.id from billing_period p join billing_standing_bill b on b.id = p.bill_id
                        where p.service_id = s.id and p.to_date = s.billed_through) as bill_id
                from schedule_change c join accounts_service s on s.id = c.service_id
                where c.service_id = ? and c.status = 'waiting' and c.mandatory and c.raised_on <= ?""", serviceId, day);
    }

    /** Newest first. */
    public List<Resumption> resumptions(long accountId) {
        return jdbc.list(
                Resumption.class, "select * from resumption where account_id = ? order by service_id desc", accountId);
    }

    public Resumption resumption(long serviceId) {
        return jdbc.find(Resumption.class, "select * from resumption where service_id = ?", serviceId)
                .orElseThrow(() -> new NotFound("A charge for resuming service " + serviceId));
    }

    public void addResumption(long serviceId, long accountId, LocalDate stopped, LocalDate on, Assessment owed) {
        jdbc.update(
                "insert into resumption values (?, ?, ?, ?, ?, ?, ?)",
                serviceId,
                accountId,
                stopped,
                on,
                owed.amount(),
                owed.clause(),
                owed.steps().toArray(String[]::new));
    }

    /** A second meter at the premises does not pay for the same idle time again. */
    public boolean alreadyCharged(ServiceDetails service, Service earlier) {
        return jdbc.one(
                Boolean.class,
                """
                select exists (select from accounts_service s join resumption r on r.service_id = s.id where s.premises_id = ? and s.book = ? and r.stopped_on = ?)""",
                service.service().premisesId(),
                earlier.book(),
                Objects.requireNonNull(earlier.stopsOn()));
    }

    public boolean sameCustomer(long one, long other) {
        return jdbc.one(
                Boolean.class,
                "select exists (select from accounts_same_holder where account_id = ? and other_account_id = ?)",
                one,
                other);
    }
}

package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.disputes.rules.DisputeResolution;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.settings.Setting;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Disputes in the menu, on the home page, among the settings and in the audit. */
@Configuration
class DisputesConfiguration {
    record Waiting(long overdue, long underReview, long awaitingApproval) {}

    @Bean
    NavigationItem disputesNavigation() {
        return new NavigationItem(Section.CUSTOMERS, 40, "Disputes", "/disputes", Permission.VIEW);
    }

    @Bean
    Setting disputeDaysHeldOpen() {
        return DisputeResolution.DAYS_HELD_OPEN;
    }

    @Bean
    WorkSource disputesWork(SqlClient jdbc) {
        return today -> {
            Waiting waiting = jdbc.one(Waiting.class, """
                    select count(*) filter (where coalesce(answer_by, hear_by) < ?) as overdue,
                           count(*) filter (where correct is null) as under_review, count(correct) as awaiting_approval
                    from dispute_round where ends_on is null""", today);
            return List.of(
                    new WorkItem(
                            waiting.overdue(),
                            "Disputes past their deadline",
                            "/disputes",
                            Tone.BAD,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            waiting.underReview(),
                            "Disputes to answer",
                            "/disputes",
                            Tone.INFO,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            waiting.awaitingApproval(),
                            "Dispute credits to approve",
                            "/disputes",
                            Tone.WARNING,
                            Permission.APPROVE));
        };
    }

    @Bean
    BillListener disputesOfCancelledBills(Disputes disputes) {
        return new BillListener() {
            @Override
            public void cancelled(Bill bill, LocalDate on) {
                disputes.chargeCancelled(bill.entryId(), on);
            }
        };
    }

    @Bean
    AuditCheck disputeCreditsCheck(SqlClient jdbc) {
        return AuditCheck.query("Each dispute's credit is in the ledger, and had every approval", jdbc, """
                select 'Dispute ' || r.dispute_id || ', before ' || r.reviewer
                from dispute_round r left join ledger_posted_entry e on e.key = 'dispute:' || r.dispute_id || ':credit:' || r.rung
                where coalesce(-e.amount, 0) <> case when r.answered_on is null then 0 else r.credit end
                   or e.id is not null and exists (
                       select from dispute_approval a where (a.dispute_id, a.rung) = (r.dispute_id, r.rung) and a.approved_on is null)""");
    }

    @Bean
    AuditCheck disputeTrustCheck(SqlClient jdbc) {
        return AuditCheck.query("Money is held in trust for a dispute only while it is under review", jdbc, """
                select 'Dispute ' || d.id || ' shows ' || d.in_trust || ' in trust, and the ledger ' || held.amount
                from dispute_latest d cross join lateral (
                    select coalesce(-sum(l.amount), 0) as amount from ledger_line l
                    where l.account_id = d.account_id and l.gl_account = 'trust' and starts_with(l.key, 'dispute:' || d.id || ':')) held
                where held.amount <> d.in_trust or (d.in_trust > 0 and d.ends_on is not null)""");
    }
}

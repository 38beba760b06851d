package org.ratebook.office.corrections;

import java.util.List;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.AttachmentSource;
import org.ratebook.office.platform.navigation.NavigationItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks and corrections in the menu, on the home page, in the mail and in the audit. */
@Configuration
class CorrectionsConfiguration {
    @Bean
    NavigationItem meterChecksNavigation() {
        return new NavigationItem(Section.METERS, 60, "Tests and re-reads", "/meter-checks", Permission.VIEW);
    }

    @Bean
    NavigationItem correctionsNavigation() {
        return new NavigationItem(Section.BILLING, 40, "Corrections", "/corrections", Permission.VIEW);
    }

    @Bean
    WorkSource correctionsWork(MeterCheckQueue queue, CorrectionQueries files) {
        return today -> {
            MeterCheckQueue.Backlog checks = queue.backlog(today);
            CorrectionQueries.Backlog corrections = files.backlog();
            return List.of(
                    new WorkItem(
                            checks.overdue(),
                            "Meter checks past their deadline",
                            "/meter-checks",
                            Tone.BAD,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            checks.open(),
                            "Meter tests and re-reads to do",
                            "/meter-checks",
                            Tone.INFO,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            checks.toCorrect(),
                            "Wrong meters with bills to correct",
                            "/meter-checks",
                            Tone.WARNING,
                            Permission.SERVE_CUSTOMERS),
                    new WorkItem(
                            corrections.drafts(),
                            "Corrections to post",
                            "/corrections",
                            Tone.WARNING,
                            Permission.APPROVE),
                    new WorkItem(
                            corrections.unfinished(),
                            "Corrections to finish",
                            "/corrections",
                            Tone.INFO,
                            Permission.SERVE_CUSTOMERS));
        };
    }

    @Bean
    AttachmentSource meterCheckAttachments(CorrectionLetters letters) {
        return AttachmentSource.byId(CorrectionLetters.CHECK, letters::ofCheck);
    }

    @Bean
    AttachmentSource correctionAttachments(CorrectionLetters letters) {
        return AttachmentSource.byId(CorrectionLetters.CORRECTION, letters::ofCorrection);
    }

    @Bean
    AuditCheck correctionEntriesCheck(SqlClient jdbc) {
        return AuditCheck.query(
                "Each posted correction is in the ledger for the sum of its worksheet, and no other is", jdbc, """
                select 'Correction ' || c.id || ' is ' || c.status || ' for ' || c.amount || ', and the ledger has ' || coalesce(e.amount, 0)
                from correction c left join ledger_standing_entry e on e.key = 'correction:' || c.id
                where coalesce(e.amount, 0) <> case when c.status = 'posted' then c.amount else 0 end
                   or c.amount <> (select sum((line ->> 'amount')::numeric) from jsonb_array_elements(c.worksheet -> 'rows') line)""");
    }

    @Bean
    AuditCheck correctedOnceCheck(SqlClient jdbc) {
        return AuditCheck.query(
                "No day of a service is corrected twice, and no corrected bill is cancelled", jdbc, """
                with span as (
                    select c.id, c.service_id, (line -> 'period' ->> 'billId')::bigint as bill_id,
                           daterange((line ->> 'from')::date, (line ->> 'to')::date) as days
                    from correction c, jsonb_array_elements(c.worksheet -> 'rows') line where c.status = 'posted')
                select 'Corrections ' || one.id || ' and ' || other.id || ' both cover ' || one.days * other.days
                from span one join span other on other.service_id = one.service_id and other.id > one.id and other.days && one.days
                union
                select 'Correction ' || id || ' corrects cancelled bill ' || bill_id from span join billing_cancellation using (bill_id)""");
    }

    /** The first bill is read afresh wherever its period is the same, so the check does not rest on the rebill's word. */
    @Bean
    AuditCheck rebillsCheck(SqlClient jdbc) {
        return AuditCheck.query(
                "A rebill charges no more than was first billed, but for a correction within the book's reach",
                jdbc,
                """
                with rebilled as (
                    select bill_id, service_id, from_date, to_date, total, rebill from billing_standing_period p
                    where p.service_id in (select service_id from billing_cancellation join billing_period using (bill_id))
                      and p.rebill is not null)
                select format('Bill %s and the rebills before it charge %s more than was first billed', bill_id, excess)
                from (select r.bill_id, sum(r.total - coalesce(first.total, (rebill ->> 'before')::numeric))
                                 over (partition by r.service_id order by r.to_date) as excess
                      from rebilled r left join lateral (
                          select case when (o.from_date, o.to_date) = (r.from_date, r.to_date) then o.total end as total
                          from billing_period o
                          where o.service_id = r.service_id and o.to_date > r.from_date and o.from_date < r.to_date
                            and o.rebill is null
                          order by o.bill_id desc limit 1) first on true) running
                where excess > 0
                union all
                select format('Bill %s leaves %s from %s to a correction, but correction %s has %s from %s', r.bill_id,
                              rebill ->> 'backBilled', rebill ->> 'reach', c.id, line ->> 'amount', line ->> 'from')
                from rebilled r left join (correction c cross join jsonb_array_elements(c.worksheet -> 'rows') line)
                    on c.of_rebill and c.service_id = r.service_id and (line -> 'period' ->> 'billId')::bigint = r.bill_id
                where coalesce((line ->> 'amount')::numeric, 0) <> (rebill ->> 'backBilled')::numeric
                   or (line ->> 'from')::date < (rebill ->> 'reach')::date""");
    }

    @Bean
    AuditCheck meterCheckFeesCheck(SqlClient jdbc) {
        return AuditCheck.query("The fee of a meter check stands only if its result did not cancel it", jdbc, """
                select 'Meter check ' || m.id from meter_check m left join ledger_posted_entry e on e.key = 'meter-check:' || m.id
                where case when m.fee_state in ('charged', 'charged-in-advance') then e.amount is distinct from m.fee
                           else e.id is not null and not exists (select from ledger_posted_entry r where r.reverses = e.id) end""");
    }
}

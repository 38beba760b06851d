package org.ratebook.office.corrections.sql;

import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Checks corrections, rebills and the fees of meter checks against the ledger and the bills. */
@Configuration(proxyBeanMethods = false)
class CorrectionAudit {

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

    /**
     * Rereads the first bill wherever its period is the same, so that the check does not rely on the rebill's figures.
     */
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

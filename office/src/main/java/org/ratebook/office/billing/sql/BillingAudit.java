package org.ratebook.office.billing.sql;

import java.util.List;
import org.ratebook.office.billing.BillRecalculation;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What {@code ratebook audit} proves about bills. */
@Configuration
class BillingAudit {
    @Bean
    AuditCheck billsAddUp(SqlClient jdbc) {
        return AuditCheck.query("Each bill is the sum of its lines", jdbc, """
                select format('Bill %s charges %s for service %s, but its lines sum to %s', bill_id, p.total, service_id, coalesce(l.total, 0))
                from bill_part p
                full join (select bill_id, service_id, sum(amount) as total from bill_line group by 1, 2) l using (bill_id, service_id)
                where p.total is distinct from coalesce(l.total, 0)
                union all
                select format('Bill %s is for %s, but its services sum to %s', id, b.total, p.total)
                from bill b full join (select bill_id as id, sum(total) as total from bill_part group by 1) p using (id)
                where b.total is distinct from p.total""");
    }

    @Bean
    AuditCheck billsArePosted(SqlClient jdbc) {
        return AuditCheck.query("The ledger holds each bill once, for its amount, account and dates", jdbc, """
                select case when e.id is null then format('Bill %s is not in the ledger', b.id)
                            when b.id is null then format('Entry %s is for a bill that does not exist', e.id)
                            else format('Bill %s for %s differs from entry %s for %s', b.id, b.total, e.id, e.amount) end
                from bill b full join (select * from ledger_posted_entry where kind = 'bill') e on e.id = b.entry_id
                where (b.account_id, b.total, b.presented, b.due, 'bill:' || b.id) is distinct from (e.account_id, e.amount, e.date, e.due, e.key)""");
    }

    @Bean
    AuditCheck cancelledBillsAreReversed(SqlClient jdbc) {
        return AuditCheck.query("A bill is reversed in the ledger exactly when it is cancelled", jdbc, """
                select format('Bill %s is %s', coalesce(c.bill_id, r.bill_id), case when c.bill_id is null then 'reversed but not cancelled' else 'cancelled but not reversed on that day' end)
                from bill_cancellation c
                full join (select b.id as bill_id, e.id, e.date from ledger_posted_entry e join bill b on b.entry_id = e.reverses) r using (bill_id)
                where (c.entry_id, c.cancelled_on) is distinct from (r.id, r.date)""");
    }

    @Bean
    AuditCheck daysAreBilledOnce(SqlClient jdbc) {
        return AuditCheck.query(
                "Each service's bills cover its days once, up to the day it is billed through", jdbc, """
                with billed as (
                    select service_id, from_date, to_date, bill_id,
                           lag(to_date) over (partition by service_id order by from_date, bill_id) as previous
                    from bill_part p where not exists (select from bill_cancellation c where c.bill_id = p.bill_id))
                select format('Bill %s begins service %s on %s, but the day to bill next was %s', bill_id, s.id, from_date, coalesce(previous, s.starts_on))
                from billed join accounts_service s on s.id = service_id
                where from_date <> coalesce(previous, s.starts_on)
                union all
                select format('Service %s is marked billed through %s, but its bills end on %s', s.id, s.billed_through, last)
                from accounts_service s join (select service_id, max(to_date) as last from billed group by 1) ends on s.id = service_id
                where last <> s.billed_through""");
    }

    @Bean
    AuditCheck billsRecompute(BillRecalculation recalculation) {
        return new AuditCheck() {
            @Override
            public String name() {
                return "Each bill comes out the same when it is priced again from what it stored";
            }

            @Override
            public List<String> faults() {
                return recalculation.disagreements(LIMIT);
            }
        };
    }
}

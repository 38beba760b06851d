package org.ratebook.office.collections.sql;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.UnfoundedActions;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * What {@code ratebook audit} proves about collections. Charges and notices from releases that did not record their
 * service were made under other rules, and are left out.
 */
@Configuration(proxyBeanMethods = false)
class CollectionsAudit {

    private static final int ACCOUNTS_AT_ONCE = 2_000;

    @Bean
    AuditCheck nothingStandsWithoutItsCause(SqlClient jdbc, AccountHistories histories) {
        record AccountInCollections(long id, String number, LocalDate since) {}
        return new AuditCheck() {
            @Override
            public String name() {
                return "Every late charge, notice and shut-off is for something that was past due, given all that is now known";
            }

            @Override
            public List<String> faults() {
                List<AccountInCollections> all = jdbc.list(AccountInCollections.class, """
                                select account_id as id, a.account as number, min(day) as since
                                from (select account_id, date as day from ledger_posted_entry where kind = 'late-charge' and service_id is not null
                                      union all select account_id, day from notice where after_entry is not null) made
                                join accounts_account a using (account_id) group by 1, 2 order by 1""");
                List<String> faults = new ArrayList<>();
                for (List<AccountInCollections> some : Lists.split(all, ACCOUNTS_AT_ONCE)) {
                    Map<Long, AccountHistory> read = histories.from(
                            some.stream().collect(toMap(AccountInCollections::id, AccountInCollections::since)));
                    some.forEach(account -> UnfoundedActions.in(requireNonNull(read.get(account.id())), account.since())
                            .forEach(fault -> faults.add("Account " + account.number() + " has " + fault + ".")));
                }
                return faults.stream().limit(LIMIT).toList();
            }
        };
    }

    @Bean
    AuditCheck noShutOffBeforeTheDayTold(SqlClient jdbc) {
        return AuditCheck.query("Nobody was shut off for bills by the day that a notice gave them to pay", jdbc, """
                select format('Shut-off %s was on %s, but notice %s gave until %s.', o.id, o.off_on, n.id, n.pay_by)
                from shut_off o join notice n on n.account_id = o.account_id and o.service_id = any(n.services)
                where o.ground = 'non-payment' and o.wrongful_for is null and n.withdrawn_for is null and not n.overtaken
                  and n.sent_on < o.off_on and n.pay_by >= o.off_on
                  and n.arrears > (select coalesce(sum(p.amount), 0) from payments_payment p
                                   where p.account_id = o.account_id and p.date between n.day and o.off_on)""");
    }

    @Bean
    AuditCheck noCreditBesideAWriteOff(SqlClient jdbc) {
        return AuditCheck.query(
                "No account has a credit that it neither paid nor was granted, beside a debt written off", jdbc, """
                select format('Account %s has a credit of %s, but %s is written off.', a.account, -b.balance, off.amount)
                from (select account_id, -sum(amount) as amount from ledger_standing_entry
                      where kind in ('write-off', 'recovery')
                      group by account_id) off
                join ledger_account_balance b using (account_id) join accounts_account a using (account_id)
                where off.amount > 0 and b.balance < 0 and b.applied""");
    }

    @Bean
    AuditCheck lateChargesStandOnce(SqlClient jdbc) {
        return AuditCheck.query("No late charge stands twice", jdbc, """
                select format('Account %s has %s charged %s times.', a.account, c.name, count(*))
                from assessed_charge c join accounts_account a using (account_id)
                where c.late and not exists (select from ledger_posted_entry r where r.reverses = c.entry_id)
                group by a.account, c.name having count(*) > 1""");
    }

    @Bean
    AuditCheck withdrawnChargesAreReversed(SqlClient jdbc) {
        return AuditCheck.query("Every charge that was waived or worked out again is reversed", jdbc, """
                select format('Ledger entry %s still stands.', c.entry_id) from assessed_charge c
                where (c.replaced or c.waived_for is not null)
                  and not exists (select from ledger_posted_entry r where r.reverses = c.entry_id)""");
    }

    @Bean
    AuditCheck shutOffsMatchTheirOrders(SqlClient jdbc) {
        return AuditCheck.query("Every shut-off is a completed field order that the guard allowed", jdbc, """
                select format('Field order %s and the record of shut-offs disagree.', coalesce(f.id, o.order_id))
                from (select * from fieldwork_order where status = 'done' and starts_with(reference, 'shut-off:')) f
                full join shut_off o on o.order_id = f.id
                where o.off_on is distinct from f.closed_on""");
    }

    @Bean
    AuditCheck transfersBalance(SqlClient jdbc) {
        return AuditCheck.query("Every debt that was moved arrived whole", jdbc, """
                select format('Transfer %s does not balance.', t.id) from debt_transfer t
                where (select count(*) <> 2 or sum(amount) <> 0 from ledger_posted_entry
                       where key in ('transfer:' || t.id || ':out', 'transfer:' || t.id || ':in'))""");
    }
}

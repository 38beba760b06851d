package org.ratebook.office.autopay.sql;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ratebook.engine.Refusal;
import org.ratebook.office.autopay.rules.BankKeys;
import org.ratebook.office.autopay.rules.BankNumberCipher;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.audit.AuditCheck;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** The audit's checks of debits, returns and the bank key. */
@Configuration(proxyBeanMethods = false)
class AutopayAudit {
    @Bean
    AuditCheck debitsAgreeWithPayments(SqlClient jdbc) {
        return AuditCheck.query("Every debit is one authorized payment of its bill, and every file adds up", jdbc, """
                select format('Debit %s does not agree with its payment, bill or authorization', d.trace)
                from debit d
                join debit_file f on f.id = d.file_id
                left join payments_payment p on p.id = d.payment_id
                left join billing_bill b on b.id = d.bill_id
                left join debit_authorization z on z.id = d.authorization_id
                where (p.amount, p.date, p.account_id, z.account_id) is distinct from (d.amount, f.effective, b.account_id, b.account_id)
                   or d.withdrawn <> (f.withdrawn_on is not null)
                   or (d.withdrawn and not exists (select from payments_reversal r where r.payment_id = d.payment_id))
                union all
                select format('Debit file %s does not add up', f.id)
                from debit_file f, lateral (select count(*) as debits, sum(amount) as total from debit where file_id = f.id) d
                where (f.debits, f.total) is distinct from (d.debits, d.total)""");
    }

    @Bean
    AuditCheck returnsStayReversed(SqlClient jdbc) {
        return AuditCheck.query("Every payment that the bank returned is reversed", jdbc, """
                select format('Payment %s was returned (%s) but is not reversed', p.id, r.code)
                from bank_reply r
                join payments_payment p on p.id = r.payment_id or (r.payment_id is null and p.reference = r.original_trace)
                where r.code like 'R%' and p.amount = r.amount and p.method <> 'cash'
                  and not exists (select from payments_reversal v where v.payment_id = p.id)""");
    }

    @Bean
    AuditCheck bankNumbersCanBeOpened(SqlClient jdbc, BankKeys keys) {
        return new AuditCheck() {
            @Override
            public String name() {
                return "The key opens the bank numbers of every authorization in force";
            }

            @Override
            public List<String> faults() {
                Map<String, Integer> faults = new TreeMap<>();
                Supplier<BankNumberCipher> cipher = SingletonSupplier.of(keys::cipher);
                jdbc.sql("select sealed, account_id from debit_authorization where ended_on is null")
                        .query(row -> {
                            try {
                                cipher.get().open(row.getBytes(1), row.getLong(2));
                            } catch (Refusal refusal) {
                                faults.merge(refusal.getMessage(), 1, Integer::sum);
                            }
                        });
                return faults.entrySet().stream()
                        .map(fault -> Words.count(fault.getValue(), "authorization") + ": " + fault.getKey())
                        .toList();
            }
        };
    }
}

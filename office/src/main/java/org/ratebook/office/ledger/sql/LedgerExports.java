package org.ratebook.office.ledger.sql;

import org.ratebook.office.platform.files.Exporter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class LedgerExports {
    @Bean
    Exporter balancesExporter() {
        return Exporter.query(
                "balances", "Every account's balance, with all entries counted. A credit is negative.", """
                select a.account, coalesce(b.balance, 0.00) as balance
                from accounts_account a left join ledger_balance b using (account_id)
                order by a.account""");
    }

    @Bean
    Exporter ledgerExporter() {
        return Exporter.query(
                "ledger",
                "Every debit and credit, in the order posted, under the city's general-ledger codes.",
                "select entry, date, account, kind, gl, debit, credit, clause from ledger_journal order by entry, position");
    }
}

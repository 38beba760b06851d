package org.ratebook.office.ledger;

import org.ratebook.office.platform.transfer.ExportFile;
import org.ratebook.office.platform.transfer.Exporter;
import org.springframework.stereotype.Component;

@Component
class BalanceExporter implements Exporter {
    @Override
    public String kind() {
        return "balances";
    }

    @Override
    public String description() {
        return "Every account's balance, with all entries counted. A credit is negative.";
    }

    @Override
    public void write(ExportFile out) {
        out.query("""
                select a.account, coalesce(b.balance, 0.00) as balance
                from accounts_account a left join ledger_balance b using (account_id)
                order by a.account""");
    }
}

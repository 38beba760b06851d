package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Town;
import org.springframework.beans.factory.annotation.Autowired;

/** A town whose invented values make sums easy: a Needles home pays $10 a bill and 10 cents a kWh. */
public abstract class BillingTest extends OfficeTest {
    public static final String VALUES = """
            book,name,from,value
            needles-electric,rate-one.customer-charge,2023-01-01,10
            needles-electric,rate-one.energy-price,2023-01-01,0.10
            needles-electric,rate-one.minimum-bill,2023-01-01,0
            victorville-gas,energy-factor,2023-01-01,1.000
            victorville-gas,commodity,2024-01-01,0.50
            island-energy-gas,heating-value,2023-01-01,1000
            island-energy-gas,pass-through,2024-01-01,0.50
            """;

    @Autowired
    public Town town;

    @Autowired
    BillRuns runs;

    @Autowired
    Bills bills;

    @Autowired
    Accounts accounts;

    @Autowired
    Balances balances;

    @BeforeEach
    final void supplyValues() {
        importText("values", VALUES);
    }

    public BillRunResult run(String on) {
        return runs.issue(BillRunRequest.all(LocalDate.parse(on)), Progress.NONE);
    }

    Town.NewService shop(String account) {
        return town.service(account).accountClass(AccountClass.COMMERCIAL).book("victorville-electric", "small");
    }

    Bill lastBill(String account) {
        return bills.ofAccount(accounts.get(account).id(), Paging.first(1))
                .items()
                .get(0);
    }

    String balance(String account) {
        return balances.of(accounts.get(account).id()).toString();
    }

    /** The rows of the export, without the bills' numbers. */
    public List<String> exported() {
        return exportText("bills")
                .lines()
                .skip(1)
                .map(line -> line.substring(line.indexOf(',') + 1))
                .toList();
    }
}

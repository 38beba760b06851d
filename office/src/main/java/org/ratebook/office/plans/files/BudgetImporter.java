package org.ratebook.office.plans.files;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.files.AccountRowReader;
import org.ratebook.office.plans.Budgets;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/** Customers who were on budget billing in the former system. */
@Component
record BudgetImporter(AccountRowReader accountRowReader, Budgets budgets) implements Importer {

    private record Enrolled(Money monthly, LocalDate since) {}

    @Override
    public Kind fileKind() {
        return new Kind(
                "budgets",
                Permission.APPROVE,
                "Customers on budget billing in the former system: account,monthly,since."
                        + " since is the day that this office takes their budget year over.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        return accountRowReader.loadEach(
                file,
                List.of("account", "monthly", "since"),
                row -> new Enrolled(row.money("monthly"), row.date("since")),
                row -> budgets.importEnrollment(
                        row.account().id(), row.value().monthly(), row.value().since()));
    }
}

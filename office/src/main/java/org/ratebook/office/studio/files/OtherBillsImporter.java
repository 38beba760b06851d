package org.ratebook.office.studio.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.ratebook.office.studio.sql.ParallelRunStore;
import org.springframework.stereotype.Component;

/** {@code ratebook import other-bills}: what another system charged, for a parallel run. */
@Component
record OtherBillsImporter(ParallelRunStore store) implements Importer {
    @Override
    public Kind fileKind() {
        return new Kind(
                "other-bills",
                Permission.RUN_BILLS,
                "Another system's new charges, for a parallel run. Columns: account, to (the closing read's date), total; optionally meter.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        Map<ParallelRunStore.Key, Money> totals = new HashMap<>();
        file.eachRow(List.of("account", "to", "total"), row -> {
            var key = new ParallelRunStore.Key(
                    row.id("account"),
                    row.date("to"),
                    row.optional("meter", row::id).orElse(""));
            Money total = row.money("total");
            Money earlier = totals.putIfAbsent(key, total);
            if (earlier != null && !earlier.equals(total)) {
                throw row.refusal(
                        "account %s to %s is %s here, but %s above".formatted(key.account(), key.to(), total, earlier),
                        "Keep the row that is right, or tell two services apart with a meter column.");
            }
        });
        file.stopIfRejected();
        return store.merge(
                totals,
                account -> file.warn("There is no account " + account + " here; its bills are listed as differences."));
    }
}

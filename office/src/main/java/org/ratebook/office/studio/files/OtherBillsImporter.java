package org.ratebook.office.studio.files;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/** {@code ratebook import other-bills}: what another system charged, for a parallel run. */
@Component
record OtherBillsImporter(SqlClient jdbc, Copy copy) implements Importer {
    private record Key(String account, LocalDate to, String meter) {}

    @Override
    public String kind() {
        return "other-bills";
    }

    @Override
    public String description() {
        return "Another system's new charges, for a parallel run. Columns: account, to (the closing read's date), total; optionally meter.";
    }

    @Override
    public Permission permission() {
        return Permission.RUN_BILLS;
    }

    @Override
    public ImportResult load(ImportFile file) {
        Map<Key, Money> totals = new HashMap<>();
        file.eachRow(List.of("account", "to", "total"), row -> {
            Key key = new Key(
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
        jdbc.update("create temporary table brought (like other_bill) on commit drop");
        copy.into(
                "brought (account, to_date, meter, total)",
                totals.entrySet(),
                (bill, row) -> row.add(bill.getKey().account())
                        .add(bill.getKey().to())
                        .add(bill.getKey().meter())
                        .add(bill.getValue()));
        // An account's total and its meters' totals say the same thing twice, so the later file's form wins.
        jdbc.update(
                "delete from other_bill o using brought b where (o.account, o.to_date) = (b.account, b.to_date) and (o.meter = '') <> (b.meter = '')");
        int changed = jdbc.update("""
                update other_bill o set total = b.total from brought b
                where (o.account, o.to_date, o.meter) = (b.account, b.to_date, b.meter) and o.total <> b.total""");
        int added = jdbc.update("insert into other_bill select * from brought on conflict do nothing");
        jdbc.list(
                        String.class,
                        "select distinct account from brought b where not exists (select from accounts_account a where a.account = b.account) order by 1 limit 20")
                .forEach(account ->
                        file.warn("There is no account " + account + " here; its bills are listed as differences."));
        return new ImportResult(added, changed, totals.size() - added - changed);
    }
}

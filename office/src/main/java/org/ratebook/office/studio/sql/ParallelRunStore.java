package org.ratebook.office.studio.sql;

import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.platform.files.Exporter;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.studio.ParallelRun;
import org.springframework.stereotype.Component;

/** Another system's totals, and their differences from ours. This is also {@code ratebook export differences}. */
@Component
public record ParallelRunStore(SqlClient jdbc, Copy copy) implements Exporter {
    public record Key(String account, LocalDate to, String meter) {}

    private static final String DIFFERENCES =
            " from parallel_bill where finding <> 'same' order by abs(difference) desc, account, to_date";

    public ParallelRun.Summary summary() {
        return jdbc.one(ParallelRun.Summary.class, """
                select count(*) filter (where finding = 'same') as same, count(*) filter (where finding = 'different') as different,
                       count(*) filter (where finding = 'only-ours') as only_ours, count(*) filter (where finding = 'only-theirs') as only_theirs,
                       coalesce(sum(ours), 0) as ours, coalesce(sum(theirs), 0) as theirs
                from parallel_bill""");
    }

    /** The largest first. */
    public Paged<ParallelRun.Difference> differences(Paging paging) {
        return paging.fetch(
                jdbc.sql("select *" + DIFFERENCES + " limit :limit offset :offset"), ParallelRun.Difference.class);
    }

    /** Adds or replaces totals, and reports up to 20 of their accounts that this office does not have. */
    public ImportResult merge(Map<Key, Money> totals, Consumer<String> unknownAccount) {
        jdbc.update("create temporary table brought (like other_bill) on commit drop");
        copy.into(
                "brought (account, to_date, meter, total)",
                totals.entrySet(),
                (bill, row) -> row.add(bill.getKey().account())
                        .add(bill.getKey().to())
                        .add(bill.getKey().meter())
                        .add(bill.getValue()));
        // An account's total would double-count its meters' totals, so the newer file's form replaces the other.
        jdbc.update(
                "delete from other_bill o using brought b where (o.account, o.to_date) = (b.account, b.to_date) and (o.meter = '') <> (b.meter = '')");
        int changed = jdbc.update("""
                update other_bill o set total = b.total from brought b
                where (o.account, o.to_date, o.meter) = (b.account, b.to_date, b.meter) and o.total <> b.total""");
        int added = jdbc.update("insert into other_bill select * from brought on conflict do nothing");
        jdbc.list(
                        String.class,
                        "select distinct account from brought b where not exists (select from accounts_account a where a.account = b.account) order by 1 limit 20")
                .forEach(unknownAccount);
        return new ImportResult(added, changed, totals.size() - added - changed);
    }

    public int clear() {
        return jdbc.update("delete from other_bill");
    }

    @Override
    public String kind() {
        return "differences";
    }

    @Override
    public String description() {
        return "The parallel run: each bill on which another system's total differs from ours, or that only one has.";
    }

    @Override
    public void write(ExportFile out) {
        out.query(
                "select account, to_date as \"to\", bill_id as bill, ours, theirs, difference, finding" + DIFFERENCES);
    }
}

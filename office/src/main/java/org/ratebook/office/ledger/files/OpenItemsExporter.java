package org.ratebook.office.ledger.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.sql.BalanceStore;
import org.ratebook.office.ledger.sql.BalanceStore.Owing;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.platform.files.Exporter;
import org.springframework.stereotype.Component;

@Component
record OpenItemsExporter(BalanceStore balances, AccountHistories histories, OfficeClock clock) implements Exporter {

    private static final int ACCOUNTS_AT_ONCE = 2_000;

    private record Row(String bill, String fund) {}

    @Override
    public String kind() {
        return "open-items";
    }

    @Override
    public String description() {
        return "What is unpaid of each bill and fund, with the first day by which any of it is to be paid.";
    }

    @Override
    public void write(ExportFile out) {
        out.header("account", "bill", "fund", "due", "unpaid");
        LocalDate today = clock.today();
        List<Owing> owing = balances.owing();
        for (List<Owing> some : Lists.split(owing, ACCOUNTS_AT_ONCE)) {
            Map<Long, AccountHistory> read =
                    histories.from(some.stream().map(Owing::id).toList(), today);
            some.forEach(account -> write(
                    account.number(), requireNonNull(read.get(account.id())).latest(today), out));
        }
    }

    /** A charge that is not yet on a bill is listed under its own ledger key. Each book's charges are one fund. */
    private static void write(String account, AccountPosition position, ExportFile out) {
        position.items().stream()
                .collect(groupingBy(
                        item -> new Row(
                                item.bill().key().replaceFirst("^bill:", ""),
                                item.service() == 0
                                        ? ""
                                        : position.history()
                                                .service(item.service())
                                                .book()
                                                .id()),
                        LinkedHashMap::new,
                        toList()))
                .forEach((row, items) -> out.row(
                        account,
                        row.bill(),
                        row.fund(),
                        items.stream()
                                .flatMap(item -> Stream.ofNullable(item.payBy()))
                                .min(Comparator.naturalOrder())
                                .orElse(null),
                        OpenItem.total(items.stream())));
    }
}

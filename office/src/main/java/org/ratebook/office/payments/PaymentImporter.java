package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.AccountRow;
import org.ratebook.office.ledger.AccountRows;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.transfer.ImportFile;
import org.ratebook.office.platform.transfer.ImportResult;
import org.ratebook.office.platform.transfer.Importer;
import org.springframework.stereotype.Component;

/** Payments from a lockbox, a bank or a pay station. */
@Component
class PaymentImporter implements Importer {
    private final AccountRows accountRows;
    private final Payments payments;

    PaymentImporter(AccountRows accountRows, Payments payments) {
        this.accountRows = accountRows;
        this.payments = payments;
    }

    private record Listed(
            String id,
            LocalDate date,
            Money amount,
            Method method,
            @Nullable String memo) {
        NewPayment to(long accountId) {
            return NewPayment.of(id, accountId, date, amount, method).from(Origin.of(Origin.Source.FILE, memo));
        }
    }

    @Override
    public String kind() {
        return "payments";
    }

    @Override
    public String description() {
        return "Payments received: id,account,date,amount,method,[memo]. The method is cash, check, ach, card,"
                + " money-order or cashiers-check. An id posts once.";
    }

    @Override
    public Permission permission() {
        return Permission.TAKE_PAYMENTS;
    }

    @Override
    public ImportResult load(ImportFile file) {
        return accountRows.load(
                file,
                List.of("id", "account", "date", "amount", "method"),
                row -> new Listed(
                        row.id("id"),
                        row.date("date"),
                        row.money("amount"),
                        row.choice("method", Method.class),
                        row.optional("memo", row::text).orElse(null)),
                batch -> post(file, batch));
    }

    /** The good rows post even beside bad ones, so that later batches are checked against them; all is then undone. */
    private int post(ImportFile file, List<AccountRow<Listed>> batch) {
        Screening screening = payments.screen(
                batch.stream().map(row -> row.value().to(row.account().id())).toList());
        screening
                .objections()
                .forEach((position, problems) -> problems.forEach(
                        problem -> file.reject(batch.get(position).line(), problem.cause(), problem.remedy())));
        return payments.post(screening.fresh()).size();
    }
}

package org.ratebook.office.payments.files;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.files.LeadingZeros;
import org.ratebook.office.ledger.files.AccountRow;
import org.ratebook.office.ledger.files.AccountRowReader;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.PaymentSource;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.rules.PaymentScreening;
import org.ratebook.office.payments.sql.PaymentStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;

/** Payments from a lockbox, a bank or a pay station. */
@Component
record PaymentImporter(PaymentStore store, AccountRowReader accountRowReader, Payments payments) implements Importer {

    private record Listed(
            String id,
            LocalDate date,
            Money amount,
            PaymentMethod method,
            @Nullable String memo) {
        NewPayment to(long accountId) {
            return NewPayment.of(id, accountId, date, amount, method)
                    .from(PaymentSource.of(PaymentSource.Source.FILE, memo));
        }
    }

    @Override
    public Kind fileKind() {
        return new Kind(
                "payments",
                Permission.TAKE_PAYMENTS,
                "Payments received: id,account,date,amount,method,[memo]. The method is cash, check, ach, card,"
                        + " money-order or cashiers-check. An id posts once.");
    }

    @Override
    public ImportResult load(ImportFile file) {
        return accountRowReader.load(
                file,
                List.of("id", "account", "date", "amount", "method"),
                row -> new Listed(
                        row.id("id"),
                        row.date("date"),
                        row.money("amount"),
                        row.choice("method", PaymentMethod.class),
                        row.optional("memo", row::text).orElse(null)),
                batch -> post(file, batch));
    }

    /**
     * Valid rows are posted even if others are rejected, so that later batches are checked against them. A file with
     * any rejected row is rolled back at the end.
     */
    private int post(ImportFile file, List<AccountRow<Listed>> batch) {
        List<NewPayment> sent =
                batch.stream().map(row -> row.value().to(row.account().id())).toList();
        rejectRepeatsWithoutZeros(file, batch, sent);
        PaymentScreening screening = payments.screen(sent);
        screening
                .objections()
                .forEach((position, problems) -> file.reject(batch.get(position).line(), new Refusal(problems)));
        return payments.post(screening.fresh()).size();
    }

    /** Once a spreadsheet has saved the id 00077 as 77, a file that was imported before would post again. */
    private void rejectRepeatsWithoutZeros(ImportFile file, List<AccountRow<Listed>> batch, List<NewPayment> sent) {
        List<Integer> positions = IntStream.range(0, sent.size())
                .filter(i -> LeadingZeros.canBeLost(sent.get(i).reference()))
                .boxed()
                .toList();
        store.sameButForZeros(positions.stream().map(sent::get).toList()).forEach((index, earlier) -> {
            AccountRow<Listed> row = batch.get(positions.get(index));
            file.reject(row.line(), LeadingZeros.refusal("payment", row.value().id(), earlier));
        });
    }
}

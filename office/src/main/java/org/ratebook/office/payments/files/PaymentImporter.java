package org.ratebook.office.payments.files;

import java.time.LocalDate;
import java.util.List;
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
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Importer;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Payments from a lockbox, a bank or a pay station. */
@Component
record PaymentImporter(SqlClient jdbc, AccountRowReader accountRowReader, Payments payments) implements Importer {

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

    /** The good rows post even beside bad ones, so that later batches are checked against them; all is then undone. */
    private int post(ImportFile file, List<AccountRow<Listed>> batch) {
        rejectRepeatsWithoutZeros(file, batch);
        PaymentScreening screening = payments.screen(
                batch.stream().map(row -> row.value().to(row.account().id())).toList());
        screening
                .objections()
                .forEach((position, problems) -> file.reject(batch.get(position).line(), new Refusal(problems)));
        return payments.post(screening.fresh()).size();
    }

    /** Once a spreadsheet has saved the id 00077 as 77, a file that was imported before would post again. */
    private void rejectRepeatsWithoutZeros(ImportFile file, List<AccountRow<Listed>> batch) {
        List<AccountRow<Listed>> rows = batch.stream()
                .filter(row -> LeadingZeros.canBeLost(row.value().id()))
                .toList();
        jdbc.sql("""
                        select listed.position, p.reference
                        from unnest(:ids::text[], :accounts::bigint[], :dates::date[], :cents::bigint[])
                            with ordinality as listed (id, account_id, date, cents, position)
                        cross join lateral (
                            select reference from payment
                            where account_id = listed.account_id and date = listed.date and amount * 100 = listed.cents
                              and ltrim(reference, '0') = ltrim(listed.id, '0')
                            order by reference <> listed.id limit 1) p
                        where p.reference <> listed.id""")
                .param("ids", rows.stream().map(row -> row.value().id()).toArray(String[]::new))
                .param(
                        "accounts",
                        rows.stream().mapToLong(row -> row.account().id()).toArray())
                .param("dates", rows.stream().map(row -> row.value().date()).toArray(LocalDate[]::new))
                .param(
                        "cents",
                        rows.stream()
                                .mapToLong(row -> row.value().amount().cents())
                                .toArray())
                .query((RowCallbackHandler) twin -> {
                    AccountRow<Listed> row = rows.get(twin.getInt(1) - 1);
                    file.reject(
                            row.line(),
                            LeadingZeros.refusal("payment", row.value().id(), twin.getString(2)));
                });
    }
}

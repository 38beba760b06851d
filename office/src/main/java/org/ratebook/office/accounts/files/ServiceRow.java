package org.ratebook.office.accounts.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.formats.table.Row;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.accounts.NewMeter;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.rules.SearchWords;

/**
 * One row of a file of services, read and checked against its book.
 *
 * @param combineWith the meter of another row or service, when this row only adds a meter to that one
 */
record ServiceRow(
        long line,
        String number,
        NewAccount account,
        MoveIn move,
        @Nullable String combineWith) {
    static final List<String> REQUIRED =
            List.of("account", "name", "class", "book", "schedule", "meter", "cycle", "start");
    static final List<String> OPTIONAL = List.of(
            "reading",
            "address",
            "email",
            "multiplier",
            "dials",
            "mailing-address",
            "phone",
            "paperless",
            "joint-holder",
            "combine-with");

    /** @param inputs the book's inputs that the row gives */
    static ServiceRow of(Row row, String book, Map<String, String> inputs, ScheduleCatalog.Snapshot books) {
        String address = row.optional("address", row::text).orElse("");
        Contact contact = new Contact(
                row.optional("mailing-address", row::text).orElse(address),
                row.optional("phone", row::text).orElse(null),
                row.optional("email", row::text).orElse(null),
                row.optional("paperless", row::flag).orElse(false));
        NewAccount account = new NewAccount(
                null,
                row.text("name"),
                row.optional("joint-holder", row::text).orElse(null),
                row.choice("class", AccountClass.class),
                contact);
        Accounts.check(row.id("account"), account);
        NewMeter meter = row.optional("meter", row::id)
                .map(number -> new NewMeter(
                        MeterReading.of(
                                number, row.optional("reading", row::decimal).orElse(null)),
                        row.optional("multiplier", row::decimal).orElse(BigDecimal.ONE),
                        row.optional("dials", row::whole).orElse(null)))
                .orElse(null);
        MoveIn move = new MoveIn(
                row.date("start"),
                address,
                book,
                row.text("schedule").toLowerCase(Locale.ROOT),
                row.whole("cycle"),
                meter,
                inputs,
                Map.of());
        return new ServiceRow(
                row.line(),
                row.id("account"),
                account,
                books.checked(move),
                row.optional("combine-with", row::id).orElse(null));
    }

    @Nullable
    String meter() {
        return move.meter() == null ? null : move.meter().face().meter();
    }

    /** Identifies this row's service: its meter or, if unmetered, its account, book, schedule, date and address. */
    String key() {
        return Objects.requireNonNullElseGet(
                meter(),
                () -> String.join(
                        "\n",
                        number,
                        move.book(),
                        move.schedule(),
                        move.date().toString(),
                        SearchWords.joined(move.address())));
    }
}

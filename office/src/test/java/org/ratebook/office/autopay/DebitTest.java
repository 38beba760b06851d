package org.ratebook.office.autopay;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.autopay.sql.AuthorizationStore;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;

abstract class DebitTest extends OfficeTest {
    /** The Friday before a Monday holiday, so the next banking day is Tuesday the 20th. */
    static final LocalDate FRIDAY = LocalDate.of(2024, 2, 16);

    @Autowired
    AuthorizationStore authorizationStore;

    @Autowired
    DebitTown town;

    @Autowired
    DebitWriter writer;

    @Autowired
    DebitFiles files;

    @Autowired
    Authorizations authorizations;

    @Autowired
    Payments payments;

    @Autowired
    Balances balances;

    @BeforeEach
    final void openTheTown() {
        today("2024-02-16");
        town.open(this::importText);
    }

    /** A home with a $60 bill, which file 1 debits. */
    Account debited(String number) {
        Account account = town.enrolled(number, 500);
        town.bill(account, "2024-02-01");
        writer.write(FRIDAY, null);
        return account;
    }

    List<String> records(long fileId) {
        return new String(files.content(fileId), StandardCharsets.US_ASCII)
                .lines()
                .toList();
    }

    String balance(Account account) {
        return balances.of(account.id()).toString();
    }
}

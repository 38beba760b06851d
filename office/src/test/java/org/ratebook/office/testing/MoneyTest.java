package org.ratebook.office.testing;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.Event;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.Role;
import org.springframework.beans.factory.annotation.Autowired;

/** One account, 01001, at the end of June 2024, and short ways to put money on it. Days are written "MM-dd". */
public abstract class MoneyTest extends OfficeTest {
    @Autowired
    protected Town town;

    @Autowired
    protected Ledger ledger;

    @Autowired
    protected Balances balances;

    protected Account account;

    @BeforeEach
    protected void openTheAccount() {
        today("2024-06-30");
        account = town.account("01001");
    }

    protected static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2024-" + monthAndDay);
    }

    /** A fee that falls due 19 days after it is charged. */
    protected long owe(String on, String amount) {
        return ledger.post(Posting.of("fee:" + on, EntryKind.FEE, day(on), "Fee of " + on)
                .account(account.id())
                .due(day(on).plusDays(19))
                .charge(GlAccount.FEES, Money.of(amount))
                .build());
    }

    protected long credit(String on, String amount) {
        return ledger.credit(
                account.id(), day(on), EntryKind.ADJUSTMENT, Money.of(amount), "Credit", null, "credit:" + on);
    }

    protected String balance() {
        return balances.of(account.id()).toString();
    }

    /** Each open charge as its day and what is unpaid of it. */
    protected List<String> unpaid(String asOf) {
        return unpaid(asOf, asOf);
    }

    protected List<String> unpaid(String asOf, String knownOn) {
        AccountHistory history = office().get(AccountHistories.class)
                .whole(account.id())
                .without(event ->
                        event instanceof Event.Reversal undo && undo.date().isAfter(day(knownOn)));
        return (asOf.equals(knownOn) ? history.on(day(asOf)) : history.inHindsight(day(asOf)))
                .items().stream()
                        .map(item -> item.charge().date().toString().substring(5) + " " + item.unpaid())
                        .toList();
    }

    /** A report's lines, as an auditor downloads them. */
    protected List<String> csv(String report, String query) {
        return as(Role.AUDITOR)
                .get("/reports/" + report + "/csv?" + query)
                .body()
                .replace("\uFEFF", "")
                .lines()
                .toList();
    }
}

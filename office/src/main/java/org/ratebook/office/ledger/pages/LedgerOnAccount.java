package org.ratebook.office.ledger.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.sql.EntryStore;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The balance, the ledger tab and the timeline's money on the account page. */
@Component
@Order(10)
record LedgerOnAccount(EntryStore entries, Balances balances, AccountHistories histories) implements AccountExtension {

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        String ledger = AccountLinks.to(account, "ledger");
        Money balance = balances.of(account.id());
        AccountPosition position = histories.position(account.id(), today);
        Money pastDue = position.pastDue().min(balance);
        List<HeaderFigure> facts = new ArrayList<>();
        facts.add(
                balance.signum() < 0
                        ? new HeaderFigure("Balance", Show.money(balance.negated()) + " credit", Tone.GOOD, ledger)
                        : new HeaderFigure("Balance", Show.money(balance), Tone.PLAIN, ledger));
        if (pastDue.signum() > 0) {
            facts.add(new HeaderFigure("Past due", Show.money(pastDue), Tone.BAD, ledger));
        }
        position.comingDue().entrySet().stream()
                .limit(2)
                .forEach(next -> facts.add(new HeaderFigure(
                        "Due " + Show.date(next.getKey()), Show.money(next.getValue()), Tone.PLAIN, ledger)));
        return facts;
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(new AccountTab("Ledger", "ledger"));
    }

    /** Bills, payments and their reversals are left to their own areas, which know more about them. */
    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        return entries.forTimeline(account.id(), limit).stream()
                .map(entry -> new TimelineEntry(
                        entry.date(),
                        entry.description(),
                        Objects.toString(entry.clause(), ""),
                        entry.amount().isZero() ? null : entry.amount(),
                        "/ledger/entries/" + entry.id()))
                .toList();
    }
}

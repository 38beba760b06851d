package org.ratebook.office.deposits.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.sql.CreditStore;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Credit and deposits on the account page. */
@Component
@Order(40)
record DepositsOnAccount(DepositStore store, CreditStore credit) implements AccountExtension {

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        Money held = Money.ZERO;
        Money due = Money.ZERO;
        for (Deposit deposit : store.of(account.id())) {
            due = due.plus(deposit.outstanding());
            held = held.plus(
                    switch (deposit.state()) {
                        case HELD -> deposit.amount();
                        case DUE -> deposit.held();
                        default -> Money.ZERO;
                    });
        }
        String href = AccountLinks.to(account, "credit");
        List<HeaderFigure> facts = new ArrayList<>();
        if (held.signum() > 0) {
            facts.add(new HeaderFigure("Deposit held", Show.money(held), Tone.PLAIN, href));
        }
        if (due.signum() > 0) {
            facts.add(new HeaderFigure("Deposit due", Show.money(due), Tone.WARNING, href));
        }
        return facts;
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(new AccountTab("Credit", "credit"));
    }

    /** Leaves out events that moved money, which the ledger already puts on the timeline. */
    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        String tab = AccountLinks.to(account, "credit");
        List<TimelineEntry> events = new ArrayList<>();
        store.notes(account.id(), limit)
                .forEach(event -> events.add(new TimelineEntry(
                        event.date(),
                        "Deposit " + event.depositId(),
                        event.what(),
                        null,
                        "/deposits/" + event.depositId())));
        credit.decisions(account.id())
                .forEach(decision -> events.add(new TimelineEntry(
                        decision.date(),
                        decision.established() ? "Credit established" : "Credit not established",
                        decision.clause(),
                        null,
                        tab)));
        credit.marks(account.id())
                .forEach(mark ->
                        events.add(new TimelineEntry(mark.date(), Words.label(mark.mark()), mark.note(), null, tab)));
        return events;
    }
}

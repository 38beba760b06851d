package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.sql.DrawerStore;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Cash drawers. A cashier has one open at a time; only that cashier or a manager counts and closes it. */
@Service
public class Drawers {

    private final DrawerStore store;
    private final Ledger ledger;
    private final ActingUser user;
    private final OfficeClock clock;
    private final ChangeLog changes;

    Drawers(DrawerStore store, Ledger ledger, ActingUser user, OfficeClock clock, ChangeLog changes) {
        this.store = store;
        this.ledger = ledger;
        this.user = user;
        this.clock = clock;
        this.changes = changes;
    }

    /** A request to close a drawer. */
    public record Closing(@Nullable String note) {}

    @Transactional
    public Drawer open(Money openingCash, LocalDate on) {
        new MoneyChecks().notNegative("openingCash", openingCash).refuseIfAny();
        long id = store.open(user.name(), on, openingCash)
                .orElseThrow(() -> new Refusal("You already have a drawer open.", "Count and close it first."));
        changes.record("drawer", Long.toString(id), "Opened with " + openingCash);
        return store.get(id);
    }

    /** A count posts nothing, so a drawer can be counted again, or in the middle of the day. */
    @Transactional
    public DrawerCount count(long id, DrawerContents found) {
        lockOpen(id);
        new MoneyChecks()
                .notNegative("cash", found.cash())
                .notNegative("checks", found.checks())
                .refuseIfAny();

        return store.count(id, found, expected(id), user.name(), clock.now());
    }

    /** Closes on the last count and posts whatever it was over or short, which needs a note. */
    @Transactional
    public Drawer close(long id, @Nullable String note, LocalDate on) {
        Drawer drawer = lockOpen(id);
        Money difference = currentCount(id)
                .orElseThrow(() -> new Refusal(
                        "The drawer has not been counted since money last went in or out.", "Count it, then close it."))
                .overOrShort();
        new MoneyChecks()
                .require(
                        difference.isZero() || (note != null && !note.isBlank()),
                        "note",
                        "The count differs from what the drawer should hold by " + difference + ".",
                        "Count again, or write what you know of the difference.")
                .require(
                        !on.isBefore(drawer.openedOn()),
                        "",
                        "The drawer was opened on " + drawer.openedOn() + ".",
                        "Close it on that day or later.")
                .refuseIfAny();
        if (!difference.isZero()) {
            String description = "Drawer " + id + (difference.signum() > 0 ? " over: " : " short: ") + note;
            ledger.post(Posting.of("drawer:" + id, EntryKind.OVER_SHORT, on, description)
                    .move(GlAccount.CASH, GlAccount.OVER_SHORT, difference)
                    .build());
        }
        store.close(id, on, user.name(), note);
        changes.record("drawer", Long.toString(id), "Closed, over or short by " + difference);
        return store.get(id);
    }

    /** The acting user's open drawer. */
    public Optional<Drawer> own() {
        return store.findOpen(user.name(), false);
    }

    /** Locks the acting user's open drawer, which keeps it from being counted or closed until the transaction ends. */
    Optional<Drawer> lockOwn() {
        return store.findOpen(user.name(), true);
    }

    /** The last count, unless money has gone in or out since. */
    public Optional<DrawerCount> currentCount(long id) {
        return store.counts(id).stream()
                .findFirst()
                .filter(count -> count.expected().equals(expected(id)));
    }

    public DrawerContents expected(long id) {
        Money cash = store.get(id).openingCash();
        Money checks = Money.ZERO;
        for (DrawerTotals totals : store.totals(id)) {
            if (totals.method() == PaymentMethod.CASH) {
                cash = cash.plus(totals.net());
            } else if (totals.method().isPaper()) {
                checks = checks.plus(totals.net());
            }
        }
        return new DrawerContents(cash, checks);
    }

    public boolean mayBalance(Drawer drawer) {
        return drawer.cashier().equals(user.name()) || user.may(Permission.APPROVE);
    }

    private Drawer lockOpen(long id) {
        store.lock(id);
        Drawer drawer = store.get(id);
        if (!mayBalance(drawer)) {
            throw new Refusal(
                    "This is " + drawer.cashier() + "'s drawer.", "Ask them or a manager to count and close it.");
        }
        if (drawer.closedOn() != null) {
            throw new Refusal("This drawer was closed on " + drawer.closedOn() + ".", "Open a new one.");
        }
        return drawer;
    }
}

package org.ratebook.office.payments;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Cash drawers. A cashier has one open at a time; only that cashier or a manager counts and closes it. */
@Service
public class Drawers {
    private final SqlClient jdbc;
    private final Ledger ledger;
    private final ActingUser user;
    private final OfficeClock clock;
    private final ChangeLog changes;

    Drawers(SqlClient jdbc, Ledger ledger, ActingUser user, OfficeClock clock, ChangeLog changes) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.user = user;
        this.clock = clock;
        this.changes = changes;
    }

    @Transactional
    public Drawer open(Money openingCash, LocalDate on) {
        new MoneyChecks().notNegative("openingCash", openingCash).refuseIfAny();
        long id = jdbc.find(Long.class, """
                        insert into cash_drawer (cashier, opened_on, opening_cash) values (?, ?, ?)
                        on conflict do nothing returning id""", user.name(), on, openingCash)
                .orElseThrow(() -> new Refusal("You already have a drawer open.", "Count and close it first."));
        changes.record("drawer", Long.toString(id), "Opened with " + openingCash);
        return get(id);
    }

    /** A count posts nothing, so a drawer can be counted again, or in the middle of the day. */
    @Transactional
    public DrawerCount count(long id, DrawerContents found) {
        holdOpen(id);
        new MoneyChecks()
                .notNegative("cash", found.cash())
                .notNegative("checks", found.checks())
                .refuseIfAny();
        DrawerContents expected = expected(id);
        return jdbc.one(
                DrawerCount.class,
                """
                        insert into drawer_count (drawer_id, cash, checks, expected_cash, expected_checks, counted_by, counted_at)
                        values (?, ?, ?, ?, ?, ?, ?) returning *""",
                id,
                found.cash(),
                found.checks(),
                expected.cash(),
                expected.checks(),
                user.name(),
                clock.now());
    }

    /** Closes on the last count and posts whatever it was over or short, which needs a note. */
    @Transactional
    public Drawer close(long id, @Nullable String note, LocalDate on) {
        Drawer drawer = holdOpen(id);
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
        jdbc.sql("update cash_drawer set closed_on = ?, closed_by = ?, note = ? where id = ?")
                .params(Arrays.asList(on, user.name(), note, id))
                .update();
        changes.record("drawer", Long.toString(id), "Closed, over or short by " + difference);
        return get(id);
    }

    public Drawer get(long id) {
        return jdbc.find(Drawer.class, Drawer.SELECT + "where d.id = ?", id)
                .orElseThrow(() -> new NotFound("Drawer " + id));
    }

    /** The acting user's open drawer. */
    public Optional<Drawer> own() {
        return own(false);
    }

    /** Keeps the drawer from being counted or closed until the transaction ends. */
    Optional<Drawer> holdOwn() {
        return own(true);
    }

    /** Open drawers first, then the newest. */
    public Paged<Drawer> all(Paging paging) {
        return paging.fetch(
                jdbc.sql(Drawer.SELECT + "order by d.closed_on is not null, d.id desc limit :limit offset :offset"),
                Drawer.class);
    }

    long leftOpenBefore(LocalDate day) {
        return jdbc.one(Long.class, "select count(*) from cash_drawer where closed_on is null and opened_on < ?", day);
    }

    /** Newest first. */
    public List<DrawerCount> counts(long id) {
        return jdbc.list(DrawerCount.class, "select * from drawer_count where drawer_id = ? order by id desc", id);
    }

    /** The last count, unless money has gone in or out since. */
    public Optional<DrawerCount> currentCount(long id) {
        return counts(id).stream().findFirst().filter(count -> count.expected().equals(expected(id)));
    }

    /** A returned check was really in the drawer, but a payment or refund entered by mistake never moved any money. */
    public List<DrawerTotals> takings(long id) {
        return jdbc.sql("""
                        select method, sum(received) as received, sum(refunded) as refunded
                        from (select method, amount as received, 0 as refunded from payment p
                              where drawer_id = :id and not exists (
                                  select from payment_reversal where payment_id = p.id and cause = 'mistake')
                              union all
                              select method, 0, e.amount from refund r join ledger_standing_entry e on e.id = r.entry_id
                              where drawer_id = :id) moved
                        group by method order by method""").param("id", id).query(DrawerTotals.class).list();
    }

    public DrawerContents expected(long id) {
        Money cash = get(id).openingCash();
        Money checks = Money.ZERO;
        for (DrawerTotals takings : takings(id)) {
            if (takings.method() == PaymentMethod.CASH) {
                cash = cash.plus(takings.net());
            } else if (takings.method().isPaper()) {
                checks = checks.plus(takings.net());
            }
        }
        return new DrawerContents(cash, checks);
    }

    public boolean mayBalance(Drawer drawer) {
        return drawer.cashier().equals(user.name()) || user.may(Permission.APPROVE);
    }

    private Optional<Drawer> own(boolean hold) {
        return jdbc.find(
                Drawer.class,
                Drawer.SELECT + "where d.cashier = ? and d.closed_on is null" + (hold ? " for no key update" : ""),
                user.name());
    }

    private Drawer holdOpen(long id) {
        jdbc.list(Long.class, "select id from cash_drawer where id = ? for no key update", id);
        Drawer drawer = get(id);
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

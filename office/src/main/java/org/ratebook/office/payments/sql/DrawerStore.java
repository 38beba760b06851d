package org.ratebook.office.payments.sql;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.payments.Drawer;
import org.ratebook.office.payments.DrawerContents;
import org.ratebook.office.payments.DrawerCount;
import org.ratebook.office.payments.DrawerTotals;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Cash drawers and their counts. */
@Component
public record DrawerStore(SqlClient jdbc) {
    static final String SELECT = """
            select d.*, (select c.cash + c.checks - c.expected_cash - c.expected_checks from drawer_count c
                         where c.drawer_id = d.id order by c.id desc limit 1) as over_or_short
            from cash_drawer d
            """;

    public Drawer get(long id) {
        return jdbc.find(Drawer.class, SELECT + "where d.id = ?", id).orElseThrow(() -> new NotFound("Drawer " + id));
    }

    /** Open drawers first, then the newest. */
    public Paged<Drawer> all(Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + "order by d.closed_on is not null, d.id desc limit :limit offset :offset"),
                Drawer.class);
    }

    /** Newest first. */
    public List<DrawerCount> counts(long id) {
        return jdbc.list(DrawerCount.class, "select * from drawer_count where drawer_id = ? order by id desc", id);
    }

    public long leftOpenBefore(LocalDate day) {
        return jdbc.one(Long.class, "select count(*) from cash_drawer where closed_on is null and opened_on < ?", day);
    }

    /** A returned check was really in the drawer, but a payment or refund entered by mistake never moved any money. */
    public List<DrawerTotals> totals(long id) {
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

    public Optional<Drawer> findOpen(String cashier, boolean lock) {
        return jdbc.find(
                Drawer.class,
                SELECT + "where d.cashier = ? and d.closed_on is null" + (lock ? " for no key update" : ""),
                cashier);
    }

    public void lock(long id) {
        jdbc.list(Long.class, "select id from cash_drawer where id = ? for no key update", id);
    }

    /** Empty if the cashier already has a drawer open. */
    public Optional<Long> open(String cashier, LocalDate on, Money openingCash) {
        return jdbc.find(Long.class, """
                        insert into cash_drawer (cashier, opened_on, opening_cash) values (?, ?, ?)
                        on conflict do nothing returning id""", cashier, on, openingCash);
    }

    public DrawerCount count(long id, DrawerContents found, DrawerContents expected, String by, Instant now) {
        return jdbc.one(
                DrawerCount.class, """
                        insert into drawer_count (drawer_id, cash, checks, expected_cash, expected_checks, counted_by, counted_at)
                        values (?, ?, ?, ?, ?, ?, ?) returning *""", id, found.cash(), found.checks(), expected.cash(), expected.checks(), by, now);
    }

    public void close(long id, LocalDate on, String by, @Nullable String note) {
        jdbc.update("update cash_drawer set closed_on = ?, closed_by = ?, note = ? where id = ?", on, by, note, id);
    }
}

package org.ratebook.office.simulation;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.DueNotice;
import org.ratebook.office.Office;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.RunRequest;
import org.ratebook.office.collections.CloseOfDay;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.deposits.SecurityDeposits;
import org.ratebook.office.fieldwork.Completion;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.testing.Town;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Runs a town day by day. Its staff repeat commands, miss closes, and try to shut off anyone who is overdue. */
final class Simulation {
    private final Office office;
    private final Happenings life;
    private final Townspeople people;
    private final Checker checker;
    private final List<Household> households;
    private final Set<Household> awaitingCrew = new HashSet<>();
    private long lastBill;

    Simulation(Office office, long seed, List<Household> households) {
        this.office = office;
        this.life = new Happenings(seed);
        this.people = new Townspeople(office, life);
        this.checker = new Checker(office.get(JdbcClient.class));
        this.households = households;
    }

    Checker checker() {
        return checker;
    }

    Map<String, Integer> counts() {
        return life.counts();
    }

    void run(LocalDate start, int days) {
        start.plusDays(1).datesUntil(start.plusDays(days + 1L)).forEach(day -> {
            office.get(OfficeClock.class).set(day);
            life.begin(day);
            if (!day.isBefore(start.plusMonths(1))) {
                readAndBill(day);
            }
            if (life.chance(90)) {
                repeatedly(() -> office.get(CloseOfDay.class).through(day, Progress.NONE));
            }
            life.runPlanned();
            households.forEach(customer -> collect(customer, day));
        });
    }

    private void readAndBill(LocalDate day) {
        List<Household> read = households.stream()
                .filter(customer -> customer.cycle == day.getDayOfMonth())
                .toList();
        if (read.isEmpty()) {
            return;
        }
        for (Household customer : read) {
            customer.reading += life.between(80, 130);
            office.get(Town.class).read("M" + customer.account, day.toString(), customer.reading);
        }
        repeatedly(() -> office.get(BillRuns.class).issue(RunRequest.all(day), Progress.NONE));
        record Issued(long id, long accountId, Money total, LocalDate due) {}
        for (Issued bill : office.get(JdbcClient.class)
                .sql("select * from bill where id > ? order by id")
                .param(lastBill)
                .query(Issued.class)
                .list()) {
            lastBill = bill.id();
            households.stream()
                    .filter(customer -> customer.accountId == bill.accountId())
                    .forEach(customer -> people.receive(customer, bill.id(), bill.total(), bill.due()));
        }
    }

    private void collect(Household customer, LocalDate day) {
        Optional<ShutOff> off = office.get(ShutOffs.class).current(customer.serviceId);
        if (off.isPresent()) {
            if (life.chance(25)) {
                restore(customer, off.get(), day);
            }
        } else if (office.get(Balances.class).pastDue(customer.accountId, day).signum() > 0) {
            Notices notices = office.get(Notices.class);
            for (DueNotice due : life.chance(50) ? notices.due(customer.accountId, day) : List.<DueNotice>of()) {
                Notices.NewNotice given =
                        new Notices.NewNotice(due.kind(), life.oneOf(new TreeSet<>(due.ways())), null);
                life.attempt("notice", () -> notices.give(customer.accountId, given, day));
            }
            if (!awaitingCrew.contains(customer) && life.chance(60)) {
                life.attempt("order", () -> order(customer, day));
            }
            people.whileOverdue(customer);
        }
    }

    /** The crew comes up to three days later, by when the customer may have paid or gained a protection. */
    private void order(Household customer, LocalDate day) {
        FieldOrders orders = office.get(FieldOrders.class);
        long order = office.get(ShutOffs.class)
                .order(customer.serviceId, "non-payment", day, day)
                .id();
        awaitingCrew.add(customer);
        Runnable crew = () -> {
            awaitingCrew.remove(customer);
            if (life.attempt("shut-off", () -> orders.complete(order, Completion.on(life.today())))) {
                checker.shutOff(customer, life.today());
            } else {
                life.attempt("recall", () -> orders.cancel(order, life.today(), "The guard objected"));
            }
        };
        if (life.chance(50)) {
            crew.run();
        } else {
            life.after(life.between(1, 3), crew);
        }
    }

    private void restore(Household customer, ShutOff shutOff, LocalDate day) {
        SecurityDeposits deposits = office.get(SecurityDeposits.class);
        deposits.of(customer.accountId).stream()
                .filter(deposit -> deposit.state().name().equals("DUE"))
                .forEach(deposit -> deposits.waive(deposit.id(), "Hardship", day));
        Restorations restorations = office.get(Restorations.class);
        life.attempt("restoration", () -> {
            people.payInFull(customer);
            people.pay(customer, restorations.quote(shutOff.id(), Map.of(), day).toPay(), 0);
            office.get(FieldOrders.class)
                    .complete(restorations.order(shutOff.id(), Map.of(), day).id(), Completion.on(day));
        });
    }

    private void repeatedly(Runnable command) {
        command.run();
        if (life.chance(15)) {
            command.run();
        }
    }
}

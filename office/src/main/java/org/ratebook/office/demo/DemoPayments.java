package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.Method;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Pays each account's balance some days after its bill, as its {@link Habit} has it. */
@Component
@Order(400)
class DemoPayments implements DemoStep {
    private static final List<Integer> DAYS_ON_TIME = List.of(5, 9, 12, 16, 12);
    private static final int DAYS_LATE = 26;
    private static final List<Method> METHODS =
            List.of(Method.CHECK, Method.ACH, Method.CARD, Method.ACH, Method.CHECK, Method.CARD, Method.CASH);

    private final DemoTown town;
    private final Accounts accounts;
    private final Balances balances;
    private final Payments payments;

    DemoPayments(DemoTown town, Accounts accounts, Balances balances, Payments payments) {
        this.town = town;
        this.accounts = accounts;
        this.balances = balances;
        this.payments = payments;
    }

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        List<Site> paying =
                town.sites().stream().filter(site -> pays(site, day, today)).toList();
        if (paying.isEmpty()) {
            return;
        }
        Map<String, Long> ids =
                accounts.ids(paying.stream().map(site -> site.account).toList());
        Map<Long, Money> owed = balances.on(ids.values(), day);
        List<NewPayment> batch = new ArrayList<>();
        for (Site site : paying) {
            long id = Objects.requireNonNull(ids.get(site.account));
            Money balance = owed.getOrDefault(id, Money.ZERO);
            boolean partial = site.habit == Habit.PARTIAL && day.isAfter(today.minusMonths(6));
            Money amount = partial ? new Money(balance.cents() * 3 / 5) : balance;
            if (amount.signum() > 0) {
                batch.add(NewPayment.of(
                        site.account + "-" + day, id, day, amount, METHODS.get(site.number % METHODS.size())));
            }
        }
        payments.takeAll(batch);
    }

    private static boolean pays(Site site, LocalDate day, LocalDate today) {
        int wait = site.habit == Habit.LATE ? DAYS_LATE : DAYS_ON_TIME.get(site.number % DAYS_ON_TIME.size());
        LocalDate read = day.minusDays(Cycles.DAYS_TO_BILL + (long) wait);
        boolean stopped = site.habit == Habit.STOPPED && read.isAfter(today.minusMonths(2L + site.number % 3));
        return read.getDayOfMonth() == site.cycle && !stopped && site.habit != Habit.SCRIPTED;
    }
}

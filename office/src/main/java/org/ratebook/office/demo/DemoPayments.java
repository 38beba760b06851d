package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Pays each account's balance some days after its bill, according to its {@link PaymentHabit}. */
@Component
@Order(400)
record DemoPayments(DemoTown town, Accounts accounts, Balances balances, Payments payments) implements DemoStep {
    private static final List<Integer> DAYS_ON_TIME = List.of(5, 9, 12, 16, 12);
    private static final int DAYS_LATE = 26;
    private static final Set<PaymentHabit> PAID_BY_OTHER_STEPS =
            EnumSet.of(PaymentHabit.AUTOPAY, PaymentHabit.AS_ASKED, PaymentHabit.SCRIPTED);
    private static final List<PaymentMethod> METHODS = List.of(
            PaymentMethod.CHECK,
            PaymentMethod.ACH,
            PaymentMethod.CARD,
            PaymentMethod.ACH,
            PaymentMethod.CHECK,
            PaymentMethod.CARD,
            PaymentMethod.CASH);

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        List<DemoService> paying =
                town.sites().stream().filter(site -> pays(site, day, today)).toList();
        if (paying.isEmpty()) {
            return;
        }
        Map<String, Long> ids =
                accounts.ids(paying.stream().map(site -> site.account).toList());
        Map<Long, Money> owed = balances.on(ids.values(), day);
        List<NewPayment> batch = new ArrayList<>();
        for (DemoService site : paying) {
            long id = Objects.requireNonNull(ids.get(site.account));
            Money balance = owed.getOrDefault(id, Money.ZERO);
            boolean partial = site.habit == PaymentHabit.PARTIAL && day.isAfter(today.minusMonths(6));
            Money amount = partial ? new Money(balance.cents() * 3 / 5) : balance;
            if (amount.signum() > 0) {
                batch.add(NewPayment.of(
                        site.account + "-" + day, id, day, amount, METHODS.get(site.number % METHODS.size())));
            }
        }
        payments.takeAll(batch);
    }

    private static boolean pays(DemoService site, LocalDate day, LocalDate today) {
        int wait = site.habit == PaymentHabit.LATE ? DAYS_LATE : DAYS_ON_TIME.get(site.number % DAYS_ON_TIME.size());
        LocalDate read = day.minusDays(DemoCycles.DAYS_TO_BILL + (long) wait);
        boolean stopped = site.habit == PaymentHabit.STOPPED && read.isAfter(today.minusMonths(2L + site.number % 3));
        return read.getDayOfMonth() == site.cycle && !stopped && !PAID_BY_OTHER_STEPS.contains(site.habit);
    }
}

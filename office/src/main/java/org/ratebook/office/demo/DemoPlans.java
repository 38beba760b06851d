package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.plans.Budgets;
import org.ratebook.office.plans.NewExtension;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentExtensions;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.plans.PlanOffer;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Those who have been paying only part of their bills sign plans: most keep them, and one does not. A late payer gets an
 * extension, and a few businesses are on budget billing.
 */
@Component
@Order(510)
class DemoPlans implements DemoStep {
    private static final int SIGNED_DAYS_AGO = 100;
    private static final int PAYS_DAYS_EARLY = 5;
    private static final int ON_BUDGET = 3;

    private final SqlClient jdbc;
    private final DemoTown town;
    private final Accounts accounts;
    private final PaymentPlans plans;
    private final PaymentExtensions extensions;
    private final Budgets budgets;
    private final Payments payments;
    private final List<Long> payingAsAsked = new ArrayList<>();
    private final AccountHistories histories;

    DemoPlans(
            SqlClient jdbc,
            DemoTown town,
            Accounts accounts,
            PaymentPlans plans,
            PaymentExtensions extensions,
            Budgets budgets,
            Payments payments,
            AccountHistories histories) {
        this.jdbc = jdbc;
        this.town = town;
        this.accounts = accounts;
        this.plans = plans;
        this.extensions = extensions;
        this.budgets = budgets;
        this.payments = payments;
        this.histories = histories;
    }

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        payingAsAsked.clear();
        town.sites().stream()
                .filter(site ->
                        site.habit == PaymentHabit.PROMPT && site.group.accountClass() == AccountClass.COMMERCIAL)
                .filter(site -> budgets.offer(idOf(site), start).isPresent())
                .limit(ON_BUDGET)
                .forEach(site -> {
                    budgets.bringOver(idOf(site), Money.of("720"), start);
                    payAsAsked(site);
                });
    }

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        if (day.equals(today.minusDays(SIGNED_DAYS_AGO))) {
            signPlans(day);
        }
        if (day.equals(today)) {
            town.sites().stream()
                    .filter(site -> site.habit == PaymentHabit.LATE
                            && histories
                                            .position(idOf(site), day.plusWeeks(1))
                                            .pastDue()
                                            .signum()
                                    > 0)
                    .findFirst()
                    .ifPresent(site -> extensions.grant(
                            idOf(site), new NewExtension(day.plusWeeks(2), "Waiting for pay day"), day));
        }
        LocalDate due = day.plusDays(PAYS_DAYS_EARLY);
        List<Long> paying = jdbc.list(
                Long.class,
                "select distinct account_id from billing_bill where account_id = any(?) and due = ? order by 1",
                payingAsAsked.stream().mapToLong(Long::longValue).toArray(),
                due);
        for (long accountId : paying) {
            Money asked = histories.position(accountId, due).amountDue();
            if (asked.signum() > 0) {
                payments.take(
                        NewPayment.of("as-asked-" + accountId + "-" + day, accountId, day, asked, PaymentMethod.CHECK));
            }
        }
    }

    /** Each is as short as its book allows, so that some are paid off by now. */
    private void signPlans(LocalDate day) {
        List<DemoService> behind = town.sites().stream()
                .filter(site -> site.habit == PaymentHabit.PARTIAL
                        && plans.offer(idOf(site), day).verdict().allowed())
                .toList();
        for (int i = 0; i < behind.size(); i += 2) {
            DemoService site = behind.get(i);
            PlanOffer offer = plans.offer(idOf(site), day);
            plans.sign(
                    idOf(site),
                    new NewPlan(
                            "demo",
                            offer.fewestMonths(),
                            offer.firstDue(),
                            true,
                            accounts.get(site.account).name()),
                    day);
            if (i == 0) {
                site.habit = PaymentHabit.SCRIPTED;
            } else {
                payAsAsked(site);
            }
        }
    }

    private void payAsAsked(DemoService site) {
        site.habit = PaymentHabit.SCRIPTED;
        payingAsAsked.add(idOf(site));
    }

    private long idOf(DemoService site) {
        return accounts.get(site.account).id();
    }
}

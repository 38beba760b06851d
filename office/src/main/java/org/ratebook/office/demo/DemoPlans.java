package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.Bills;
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
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Those who have been paying only part of their bills sign plans: most keep them, and one does not. A late payer gets
 * an extension, and a few businesses are on budget billing.
 */
@Component
@Order(510)
record DemoPlans(
        Bills bills,
        DemoTown town,
        Accounts accounts,
        PaymentPlans plans,
        PaymentExtensions extensions,
        Budgets budgets,
        Payments payments,
        AccountHistories histories)
        implements DemoStep {
    private static final int SIGNED_DAYS_AGO = 100;
    private static final int PAYS_DAYS_EARLY = 5;
    private static final int ON_BUDGET = 3;

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        town.sites().stream()
                .filter(site ->
                        site.habit == PaymentHabit.PROMPT && site.group.accountClass() == AccountClass.COMMERCIAL)
                .filter(site -> budgets.offer(idOf(site), start).isPresent())
                .limit(ON_BUDGET)
                .forEach(site -> {
                    budgets.importEnrollment(idOf(site), Money.of("720"), start);
                    site.habit = PaymentHabit.AS_ASKED;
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
        List<Long> paying = town.sites().stream()
                .filter(site -> site.habit == PaymentHabit.AS_ASKED)
                .map(this::idOf)
                .filter(id -> hasBillDue(id, due))
                .sorted()
                .toList();
        for (long accountId : paying) {
            Money asked = histories.position(accountId, due).amountDue();
            if (asked.signum() > 0) {
                payments.take(
                        NewPayment.of("as-asked-" + accountId + "-" + day, accountId, day, asked, PaymentMethod.CHECK));
            }
        }
    }

    /** Each plan is as short as its book allows, so that some are paid off by now. */
    private void signPlans(LocalDate day) {
        List<DemoService> behind = town.sites().stream()
                .filter(site -> site.habit == PaymentHabit.PARTIAL
                        && plans.offer(idOf(site), day).verdict().allowed())
                .toList();
        for (int i = 0; i < behind.size(); i += 2) {
            DemoService site = behind.get(i);
            PlanOffer offer = plans.offer(idOf(site), day);
            String signer = accounts.get(site.account).name();
            plans.sign(idOf(site), new NewPlan("demo", offer.fewestMonths(), offer.firstDue(), true, signer), day);
            site.habit = i == 0 ? PaymentHabit.SCRIPTED : PaymentHabit.AS_ASKED;
        }
    }

    private long idOf(DemoService site) {
        return accounts.get(site.account).id();
    }

    private boolean hasBillDue(long accountId, LocalDate day) {
        return bills.ofAccount(accountId, Paging.first(Paging.USUAL_SIZE)).items().stream()
                .anyMatch(bill -> bill.due().equals(day));
    }
}

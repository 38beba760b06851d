package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.account.PlanPosition;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.ReturnedPayments;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.plans.PlanRules;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.engine.simulation.model.AccountDriver;
import org.ratebook.engine.simulation.model.Step;
import org.ratebook.engine.simulation.model.StepKind;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.terms.ChargeKind;

/** Turns a story's steps into the events that the office would record for them. */
final class EngineEvents {
    private final Story story;
    private final EngineRecords records;
    private final Map<String, Money> putOffByBill = new LinkedHashMap<>();
    private final Map<String, Money> amountBeforeSettling = new HashMap<>();
    private Money budgetAmount;
    private boolean leavingBudget;

    EngineEvents(Story story, EngineRecords records) {
        this.story = story;
        this.records = records;
    }

    /** A bill as those who add to it see it, before it is posted. */
    List<Event> draft(Step step, List<Long> cents) {
        Map<Long, Money> parts = new HashMap<>();
        cents.forEach(part -> parts.put(parts.size() + 1L, new Money(part)));
        Money total = parts.values().stream().reduce(Money.ZERO, Money::plus);
        return List.of(
                new Charge(
                        step.name(), Long.MAX_VALUE, ChargeKind.BILL, step.date(), story.due(step.date()), total, null),
                new Event.BillParts(step.name(), parts, step.act() == StepKind.MOVE_OUT));
    }

    void bill(Step step, List<Event> draft) {
        Charge bill = (Charge) draft.get(0);
        if (step.act() == StepKind.MOVE_OUT) {
            records.services.replaceAll(
                    each -> new ServiceWithTerms(each.id(), each.startsOn(), step.date(), each.terms()));
        }
        records.charge(bill.key(), bill.kind(), bill.date(), bill.due(), bill.amount(), null);
        if (story.tariffs().size() > 1 || step.act() == StepKind.MOVE_OUT) {
            records.add(draft.get(1));
        }
        if (step.act() == StepKind.REBILL) {
            records.add(new Event.Rebill(bill.key(), step.about()));
        }
        if (budgetAmount != null) {
            boolean settles = leavingBudget || step.act() == StepKind.MOVE_OUT;
            Money soFar = putOffByBill.values().stream().reduce(Money.ZERO, Money::plus);
            putOffByBill.put(
                    bill.key(), settles ? soFar.negated() : bill.amount().minus(budgetAmount));
            if (settles) {
                amountBeforeSettling.put(bill.key(), budgetAmount);
                budgetAmount = null;
            }
            levelBills();
        }
    }

    boolean enter(Step step) {
        LocalDate day = step.date();
        Money amount = new Money(step.cents());
        long service = step.service(story.tariffs().size());
        switch (step.act()) {
            case PAY -> records.credit(step.name(), Credit.Kind.PAYMENT, day, amount, null);
            case CREDIT -> records.credit(step.name(), Credit.Kind.ALLOWANCE, day, amount, null);
            case LOWER -> records.credit(step.name(), Credit.Kind.ALLOWANCE, day, amount, step.about());
            case WRITE_OFF -> records.credit(step.name(), Credit.Kind.WRITE_OFF, day, amount, null);
            case FEE -> records.charge(step.name(), ChargeKind.FEE, day, null, amount, service);
            case WAIVE, MISTAKE -> records.reverse(step.about(), day);
            case WAIVE_LATE_CHARGE -> {
                return waiveLateCharge(step);
            }
            case CANCEL -> cancel(step.about(), day);
            case RETURN -> giveBack(step.about(), day);
            case BACK_BILL, BACK_BILL_CAUSED -> {
                records.charge(step.name(), ChargeKind.OTHER, day, story.due(day), amount, service);
                records.add(new Event.BackBill(
                        step.name(),
                        new Debt.BackBill(
                                day.minusMonths(step.number()), day, step.act() == StepKind.BACK_BILL_CAUSED)));
            }
            case TRANSFER, TRANSFER_OTHER_CLASS -> {
                records.charge(step.name(), ChargeKind.TRANSFER, day, story.due(day), amount, service);
                if (step.act() == StepKind.TRANSFER_OTHER_CLASS) {
                    records.add(new Event.CrossClassTransfer(step.name()));
                }
            }
            case JOIN_BUDGET -> budgetAmount = amount;
            case LEAVE_BUDGET -> leavingBudget = true;
            default -> {
                boolean accepted = arrange(step, service);
                if (accepted) {
                    records.changed(day);
                }
                return accepted;
            }
        }
        return true;
    }

    private boolean arrange(Step step, long service) {
        LocalDate day = step.date();
        LocalDate until = day.plusDays(step.number());
        switch (step.act()) {
            case DISPUTE, DISPUTE_UNABLE ->
                records.add(new Event.Dispute(
                        step.about(),
                        records.charge(step.about()).date(),
                        day,
                        day,
                        null,
                        step.act() == StepKind.DISPUTE ? null : day));
            case END_DISPUTE -> endDispute(step.about(), day);
            case CIRCUMSTANCE ->
                EngineDriver.circumstances(step).forEach(kind -> records.add(new Event.Household(kind, day, until)));
            case FINDING ->
                records.add(new Event.ViolationFound(
                        service,
                        new ShutOffFacts.Violation(
                                step.name(), story.tariff(service).ground(step), day, until)));
            case RESTORE ->
                records.all(Event.ShutOff.class).stream()
                        .filter(off -> off.restored() == null)
                        .forEach(off -> records.replace(
                                off,
                                new Event.ShutOff(
                                        off.id(),
                                        off.service(),
                                        off.ground(),
                                        off.forDebt(),
                                        off.date(),
                                        day,
                                        off.wrongful())));
            case EXTEND -> {
                Set<String> charges = keys(items(day)
                        .filter(item -> item.isPastDue(until)
                                || (item.terms() == OpenItem.Terms.EXTENDED && until.equals(item.payBy())))
                        .toList());
                if (charges.isEmpty()) {
                    return false;
                }
                records.add(new Event.Extension(charges, day, until));
            }
            case TIME_TO_REPAY -> {
                List<OpenItem> shares = items(day)
                        .filter(item -> item.charge().key().equals(step.about()))
                        .toList();
                return open(step, true, shares, story.due(day));
            }
            case PLAN, PLAN_FOR_ALL -> {
                return sign(step);
            }
            case CANCEL_PLAN -> {
                return closePlan(day, PlanState.CANCELLED);
            }
            default -> throw new IllegalArgumentException(step.toString());
        }
        return true;
    }

    private boolean waiveLateCharge(Step step) {
        // In a retelling it may have been worked out fewer times, and so have another key.
        String stem = step.about().split(":again-", -1)[0];
        Optional<String> key = records.all(Event.LateCharge.class).stream()
                .map(Event.LateCharge::charge)
                .filter(each -> records.stands(each) && each.split(":again-", -1)[0].equals(stem))
                .findFirst();
        key.ifPresent(each -> records.reverse(each, step.date()));
        return key.isPresent();
    }

    private void cancel(String bill, LocalDate day) {
        records.reverse(bill, day);
        endDispute(bill, day);
        budgetAmount = amountBeforeSettling.getOrDefault(bill, budgetAmount);
        if (putOffByBill.remove(bill) != null) {
            levelBills();
        }
    }

    private void giveBack(String payment, LocalDate day) {
        int earlier = records.all(Event.PaymentReturned.class).size();
        AccountHistory history = records.from(day.minusMonths(2));
        ServiceWithTerms paidFor = history.on(day).applications().stream()
                .filter(applied -> applied.credit().key().equals(payment))
                .map(applied -> history.service(applied.service()))
                .findFirst()
                .or(() -> history.mainService(day))
                .orElseThrow();
        records.reverse(payment, day);
        records.add(new Event.PaymentReturned(payment));
        for (Assessment fee : ReturnedPayments.fees(paidFor.on(day), earlier)) {
            records.charge(
                    "returned:" + payment + ":" + fee.id(), ChargeKind.FEE, day, null, fee.amount(), paidFor.id());
        }
    }

    private void endDispute(String charge, LocalDate day) {
        records.all(Event.Dispute.class).stream()
                .filter(open -> open.charge().equals(charge) && open.until() == null)
                .forEach(open -> records.replace(
                        open,
                        new Event.Dispute(
                                charge, open.received(), open.raised(), open.from(), day, open.unableSince())));
    }

    private boolean sign(Step step) {
        LocalDate day = step.date();
        AccountHistory history = records.whole();
        boolean all = step.act() == StepKind.PLAN_FOR_ALL;
        List<OpenItem> shares = items(day)
                .filter(item -> item.isPastDue(day)
                        || switch (item.terms()) {
                            case AS_BILLED -> all;
                            case EXTENDED -> all || item.due().isBefore(day);
                            case ON_PLAN, PUT_OFF -> true;
                            case ON_REPAYMENT -> false;
                        })
                .toList();
        if (OpenItem.total(shares.stream()).cents() < step.number()
                || !PlanRules.mayOffer(
                                history.mainService(day).orElseThrow().on(day),
                                step.number(),
                                history.on(day).lastPlanBroken().orElse(null))
                        .allowed()) {
            return false;
        }
        closePlan(day, PlanState.REPLACED);
        if (budgetAmount != null) {
            budgetAmount = null;
            records.add(new Event.Budget(null, day, Money.ZERO));
        }
        return open(step, false, shares, day.plusDays(AccountDriver.DAYS_TO_FIRST_INSTALLMENT));
    }

    private boolean open(Step step, boolean repayment, List<OpenItem> shares, LocalDate firstDue) {
        Money total = OpenItem.total(shares.stream());
        if (total.cents() < step.number()) {
            return false;
        }
        long id = records.all(Event.Plan.class).size() + 1L;
        records.add(new Event.Plan(
                id,
                repayment,
                step.date(),
                keys(shares),
                PlanRules.installments(total, step.number(), firstDue),
                null,
                null));
        return true;
    }

    private boolean closePlan(LocalDate day, PlanState how) {
        Optional<Event.Plan> kept = records.whole().on(day).plans().stream()
                .filter(PlanPosition::protects)
                .map(PlanPosition::plan)
                .findFirst();
        kept.ifPresent(plan -> records.replace(
                plan, new Event.Plan(plan.id(), false, plan.signed(), plan.charges(), plan.installments(), day, how)));
        return kept.isPresent();
    }

    /** What each bill left put off is the sum over those that still stand. */
    private void levelBills() {
        records.all(Event.Budget.class).stream()
                .filter(budget -> budget.bill() != null)
                .forEach(records::remove);
        Money deferred = Money.ZERO;
        for (Map.Entry<String, Money> bill : putOffByBill.entrySet()) {
            deferred = deferred.plus(bill.getValue());
            records.add(new Event.Budget(
                    bill.getKey(), records.charge(bill.getKey()).date(), deferred));
        }
    }

    private Stream<OpenItem> items(LocalDate day) {
        return records.from(day).on(day).items().stream();
    }

    private static Set<String> keys(List<OpenItem> items) {
        return items.stream().map(item -> item.charge().key()).collect(Collectors.toSet());
    }
}

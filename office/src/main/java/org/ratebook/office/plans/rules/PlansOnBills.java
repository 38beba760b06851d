package org.ratebook.office.plans.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.plans.BudgetBilling;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillEvents;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.ledger.AccountChanges;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.plans.BudgetBill;
import org.ratebook.office.plans.BudgetEnrollment;
import org.ratebook.office.plans.PaymentPlan;
import org.ratebook.office.plans.PlanProgress;
import org.ratebook.office.plans.sql.BudgetStore;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Makes a bill ask for the budget amount or the installment in place of the balance, and settles the budget year. */
@Component
@Order(900) // After the listeners that post to the ledger, since what is asked depends on the balance.
record PlansOnBills(
        PlanStore plans,
        BudgetStore budgets,
        TariffLibrary library,
        AccountHistories histories,
        AccountChanges changes,
        Bills bills)
        implements BillListener {
    private static final String BUDGET = "Budget billing";

    /** One account's bills of the day, in order. */
    private final class AccountBills {

        private final List<BudgetEnrollment> budgeted;
        private final Map<Long, PaymentPlan> signed;
        private final List<Money> issued = new ArrayList<>();
        private final List<BudgetBill> written = new ArrayList<>();
        private AccountHistory history;

        AccountBills(List<BudgetEnrollment> budgeted, Map<Long, PaymentPlan> signed, AccountHistory history) {
            this.budgeted = new ArrayList<>(budgeted);
            this.signed = signed;
            this.history = history;
        }

        List<BillNote> next(BillDraft bill, TariffCatalog catalog) {
            history = history.with(BillEvents.of(bill)).with(rebills(bill));
            Map<String, String> paragraphs = new LinkedHashMap<>();
            for (int i = 0; i < budgeted.size(); i++) {
                BudgetEnrollment budget = budgeted.get(i);
                if (appliesTo(budget, bill)) {
                    issued.add(bill.total());
                    BudgetBill line = line(budget, bill, issued, catalog);
                    written.add(line);
                    budgeted.set(i, budget.with(List.of(line)));
                    history = history.with(List.of(new Event.Budget(
                            Bill.ledgerKey(bill.id()),
                            bill.presented(),
                            budgeted.get(i).deferred())));
                    paragraphs.put(BUDGET, explain(budget, line, ends(budget, bill)));
                }
            }
            AccountPosition position = history.on(bill.presented());
            position.plans().stream()
                    .filter(kept -> kept.state() == PlanState.KEPT)
                    .map(kept -> new PlanProgress(
                            requireNonNull(signed.get(kept.plan().id())), kept))
                    .forEach(plan -> paragraphs.merge(
                            plan.plan().kind().label(), explain(plan, bill), (first, second) -> first + " " + second));
            if (paragraphs.isEmpty()
                    && position.items().stream().anyMatch(item -> item.terms() == OpenItem.Terms.PUT_OFF)) {
                paragraphs.put(BUDGET, "This bill does not ask for what budget billing has put off.");
            }
            String sooner = position.comingDue().headMap(bill.due()).entrySet().stream()
                    .map(sum -> sum.getValue().display() + " by " + Paragraph.spell(sum.getKey()))
                    .collect(joining(" and "));
            return paragraphs.entrySet().stream()
                    .map(each -> new BillNote(
                            bill.id(),
                            each.getKey(),
                            each.getValue(),
                            position.amountDue(),
                            sooner.isEmpty() ? null : "Please pay " + sooner + "."))
                    .toList();
        }

        private List<Event.Rebill> rebills(BillDraft bill) {
            return history.has(Event.Plan.class) && history.has(Event.Reversal.class)
                    ? bills.replacedBy(bill.id()).stream()
                            .map(old -> new Event.Rebill(Bill.ledgerKey(bill.id()), Bill.ledgerKey(old)))
                            .toList()
                    : List.of();
        }
    }

    @Override
    public List<BillNote> issuing(List<BillDraft> drafts) {
        TariffCatalog catalog = library.catalog();
        List<BillNote> notes = new ArrayList<>();
        List<BudgetBill> written = new ArrayList<>();
        drafts.stream().collect(Collectors.groupingBy(BillDraft::presented)).forEach((day, ofDay) -> {
            long[] ids = ofDay.stream()
                    .mapToLong(bill -> bill.account().id())
                    .distinct()
                    .toArray();
            Map<Long, PaymentPlan> signed = plans.of(ids).stream().collect(toMap(PaymentPlan::id, plan -> plan));
            Map<Long, List<BudgetEnrollment>> budgeted = budgets.of(ids, day);
            List<Long> concerned = Stream.concat(
                            signed.values().stream().map(PaymentPlan::accountId), budgeted.keySet().stream())
                    .toList();
            Map<Long, AccountBills> byAccount = new HashMap<>();
            histories.from(concerned, day).forEach((id, history) -> {
                byAccount.put(id, new AccountBills(budgeted.getOrDefault(id, List.of()), signed, history));
                if (history.has(Event.Plan.class)) {
                    // A rebill can reinstate a plan.
                    changes.changed(id, day);
                }
            });
            for (BillDraft bill : ofDay) {
                AccountBills own = byAccount.get(bill.account().id());
                notes.addAll(own == null ? List.of() : own.next(bill, catalog));
            }
            byAccount.values().forEach(own -> written.addAll(own.written));
        });
        if (!written.isEmpty()) {
            budgets.add(written);
        }
        return notes;
    }

    /** An enrollment that has ended applies to one more bill, which settles it. */
    private static boolean appliesTo(BudgetEnrollment budget, BillDraft bill) {
        return (budget.leftOn() == null || !budget.deferred().isZero())
                && bill.parts().stream().anyMatch(part -> part.book().equals(budget.book()));
    }

    private boolean ends(BudgetEnrollment budget, BillDraft bill) {
        return budget.leftOn() != null || closes(budget, bill);
    }

    /**
     * The budget amount was set for the premises, so the enrollment ends with the service there, unless another service
     * that predates the enrollment continues.
     */
    private boolean closes(BudgetEnrollment budget, BillDraft bill) {
        return bill.parts().stream().anyMatch(part -> part.period().closing()) && budgets.hasNoOriginalService(budget);
    }

    private BudgetBill line(BudgetEnrollment budget, BillDraft bill, List<Money> issued, TariffCatalog catalog) {
        LocalDate day = bill.presented();
        Money monthly = budget.monthly();
        if (ends(budget, bill)) {
            budgets.leave(budget.accountId(), "Service ended", day);
            return new BudgetBill(
                    bill.id(),
                    budget.id(),
                    day,
                    bill.due(),
                    bill.total(),
                    bill.total().plus(budget.deferred()),
                    budget.deferred(),
                    monthly);
        }
        RuleContext context =
                catalog.edition(budget.book()).context(Words.of(bill.account().accountClass()), day);
        if (!settles(budget, context)) {
            return new BudgetBill(bill.id(), budget.id(), day, bill.due(), bill.total(), monthly, null, monthly);
        }
        Money charged = budget.bills().stream().map(BudgetBill::charged).reduce(bill.total(), Money::plus);
        Money budgeted = budget.bills().stream().map(BudgetBill::asked).reduce(monthly, Money::plus);
        BudgetBilling.Settlement settlement = BudgetBilling.settle(
                context,
                charged,
                budgeted,
                budgets.yearOfCharges(budget.accountId(), budget.book(), day, issued)
                        .orElseThrow());
        return new BudgetBill(
                bill.id(),
                budget.id(),
                day,
                bill.due(),
                bill.total(),
                monthly.plus(settlement.overage()),
                settlement.overage(),
                settlement.nextMonthly());
    }

    /** The first bill in the settlement month settles the year; if that month had no bill, the next bill does. */
    private static boolean settles(BudgetEnrollment budget, RuleContext context) {
        return Stream.iterate(
                        budget.yearBegan().withDayOfMonth(1).plusMonths(1),
                        month -> !month.isAfter(context.on()),
                        month -> month.plusMonths(1))
                .anyMatch(month -> BudgetBilling.settlesOn(context.on(month)));
    }

    private static String explain(BudgetEnrollment budget, BudgetBill line, boolean ends) {
        Money overage = line.overage();
        if (overage == null) {
            Money deferred = budget.deferred().plus(line.deferred());
            return "This bill asks for your budget amount of %s in place of its new charges of %s. So far your charges are %s %s your budget amounts; the difference is settled once a year. (%s)"
                    .formatted(
                            line.asked().display(),
                            line.charged().display(),
                            deferred.abs().display(),
                            deferred.signum() < 0 ? "less than" : "more than",
                            budget.clause());
        }
        String difference = overage.signum() < 0
                ? "Your budget amounts came to " + overage.abs().display()
                        + " more than your charges, which is credited to you."
                : "Your charges came to " + overage.display()
                        + " more than your budget amounts, which is due with this bill.";
        return ends
                ? "Budget billing has ended, and this bill settles it. %s (%s)".formatted(difference, budget.clause())
                : "This bill settles your budget year. %s From the next bill your budget amount is %s. (%s)"
                        .formatted(difference, line.nextAmount().display(), budget.clause());
    }

    private static String explain(PlanProgress plan, BillDraft bill) {
        List<String> asked = plan.installments().stream()
                .filter(each -> each.unpaid().signum() > 0
                        && each.due().isBefore(bill.due().plusMonths(1)))
                .map(each -> each.unpaid().display() + " due " + Paragraph.spell(each.due()))
                .toList();
        return "%s is left to pay in installments, without late charges. This bill asks for %s.%s (%s)"
                .formatted(
                        plan.remaining().display(),
                        asked.isEmpty() ? "none of it" : String.join(" and ", asked),
                        plan.protects()
                                ? " The plan holds while you pay each installment and each new bill on time."
                                : "",
                        plan.plan().clause());
    }
}

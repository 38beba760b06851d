package org.ratebook.office.collections;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.RestorationAmounts;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Fee;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.deposits.RestorationCondition;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Quotes the terms for restoring service after a shut-off, and orders the restoration once they are met. */
@Service
public class Restorations {

    /** Begins the reference of a field order for a restoration; the shut-off's id follows. */
    public static final String REFERENCE = "restoration:";

    public static final String NEEDS_PLAN = "The rest of the arrears must be paid, or put on a payment plan";

    private final Ledger ledger;
    private final Services services;
    private final Accounts accounts;
    private final ShutOffStore shutOffs;
    private final AssessedCharges charges;
    private final FieldOrders orders;
    private final ObjectProvider<RestorationCondition> conditions;
    private final AccountHistories histories;
    private final DelinquencySnapshots snapshots;
    private final CloseOfDayQueue queue;

    Restorations(
            Ledger ledger,
            Services services,
            Accounts accounts,
            ShutOffStore shutOffs,
            AssessedCharges charges,
            FieldOrders orders,
            ObjectProvider<RestorationCondition> conditions,
            AccountHistories histories,
            DelinquencySnapshots snapshots,
            CloseOfDayQueue queue) {
        this.ledger = ledger;
        this.services = services;
        this.accounts = accounts;
        this.shutOffs = shutOffs;
        this.charges = charges;
        this.orders = orders;
        this.conditions = conditions;
        this.histories = histories;
        this.snapshots = snapshots;
        this.queue = queue;
    }

    /**
     * The terms of a restoration on one day.
     *
     * @param wrongful why the shut-off should not have happened, which makes restoration free
     * @param paid since the shut-off, less what went to the restoration of another service
     * @param toPay the unpaid part of the arrears and fees that are due before restoration
     * @param needsPlan whether the rest of the arrears has still to be paid or put on a plan
     * @param objections everything that prevents the restoration
     */
    public record Quote(
            Restoration terms,
            @Nullable String wrongful,
            Money paid,
            Money toPay,
            boolean needsPlan,
            List<Objection> objections) {}

    /** Answers to the questions of the book's reconnection fees. */
    public record FeeAnswers(Map<String, String> inputs) {
        private static final String INPUTS = "inputs.";

        /** The answers among a query's parameters, which are named {@code inputs.NAME}. */
        public static Map<String, String> inQuery(Map<String, String> query) {
            return query.entrySet().stream()
                    .filter(each -> each.getKey().startsWith(INPUTS))
                    .collect(toMap(each -> each.getKey().substring(INPUTS.length()), Map.Entry::getValue));
        }
    }

    /** @param inputs answers to the questions of the book's reconnection fees */
    public Quote quote(long shutOffId, Map<String, String> inputs, LocalDate day) {
        ShutOff off = shutOffs.get(shutOffId);
        ServiceDetails service = services.get(off.serviceId());
        RuleContext context = charges.context(service, day, inputs);
        List<Objection> objections = new ArrayList<>();
        if (off.restoredOn() != null) {
            objections.add(new Objection("Service was restored on " + off.restoredOn(), "Account record"));
        } else if (!service.service().activeOn(day)) {
            objections.add(
                    new Objection("The service has stopped, so the customer must be moved in again", "Account record"));
        }
        String wrongful = wrongful(off).orElse(null);
        if (wrongful != null) {
            return new Quote(
                    Restoration.afterWrongfulShutOff(context), wrongful, Money.ZERO, Money.ZERO, false, objections);
        }
        AccountHistory history = histories.whole(off.accountId());
        AccountPosition position = history.inHindsight(day);
        RestorationAmounts owing = owing(off, history, day);
        Money arrears = owing.arrears();
        List<Violation> found = shutOffs.violationsOnSameGround(off);
        Restoration terms = Restoration.after(
                context,
                new Restoration.ShutOff(
                        off.ground(),
                        arrears,
                        position.lastPlanBroken().orElse(null),
                        service.service()
                                .billedThrough()
                                .equals(service.service().stopsOn()),
                        countViolations(off, found)));
        objections.addAll(terms.verdict().objections());
        Money toPay = terms.payFirst().minus(owing.paid()).max(Money.ZERO);
        if (toPay.signum() > 0) {
            objections.add(new Objection(toPay.display() + " is still to be paid", terms.clause()));
        }
        boolean needsPlan =
                terms.arrearsOnPlan().signum() > 0 && owing.paid().cents() < arrears.cents() && !position.planKept();
        if (needsPlan) {
            objections.add(new Objection(NEEDS_PLAN, terms.clause()));
        }
        found.stream()
                .filter(violation -> violation.serviceId() == off.serviceId() && violation.standsOn(day))
                .forEach(violation ->
                        objections.add(new Objection("Not yet put right: " + violation.label(), violation.clause())));
        conditions
                .orderedStream()
                .forEach(condition -> objections.addAll(condition.unmet(off.serviceId(), terms, off.offOn(), day)));
        return new Quote(terms, null, owing.paid(), toPay, needsPlan, objections);
    }

    /**
     * Charges the fees and opens the connect order, if there is no objection. A wrongful shut-off may have its order
     * already.
     */
    @Transactional
    public FieldOrder order(long shutOffId, Map<String, String> inputs, LocalDate day) {
        ShutOff off = shutOffs.get(shutOffId);
        ledger.lock(List.of(off.accountId()));
        Optional<FieldOrder> sent = off.wrongfulFor() == null ? Optional.empty() : ordered(off);
        if (sent.isPresent()) {
            return sent.get();
        }
        Quote quote = quote(shutOffId, inputs, day);
        new Verdict(quote.objections()).require();
        String duties = quote.terms().conditions().stream()
                .map(duty -> duty.says() + " (" + duty.clause() + ").")
                .collect(joining(" "));
        FieldOrder order = orders.open(
                new NewFieldOrder(
                        off.serviceId(), OrderKind.CONNECT, day, "Restore service", REFERENCE + shutOffId, duties),
                day);
        if (quote.wrongful() != null) {
            markWrongful(off, quote.wrongful());
        }
        shutOffs.setPaidFirst(shutOffId, quote.terms().payFirst());
        charges.post(Stream.concat(quote.terms().feesFirst().stream(), quote.terms().feesLater().stream())
                .map(fee -> AssessedCharges.Draft.fee(
                        REFERENCE + shutOffId + ":" + order.id(), off.accountId(), off.serviceId(), day, fee))
                .toList());
        return order;
    }

    /** Records that a shut-off should not have happened. Restoration is then free, and any fee for it is reversed. */
    @Transactional
    public ShutOff declareWrongful(long shutOffId, String reason, LocalDate day) {
        new MoneyChecks().reason(reason).refuseIfAny();
        ShutOff off = shutOffs.get(shutOffId);
        markWrongful(off, reason);
        charges.reverseFees(off.accountId(), REFERENCE + shutOffId, day, "the shut-off was wrongful");
        accounts.log(off.accountId(), "Declared the shut-off of " + off.offOn() + " wrongful: " + reason);
        return shutOffs.get(shutOffId);
    }

    public Map<String, Input> questions(ShutOff off) {
        return Fees.questions(
                charges.context(services.get(off.serviceId()), off.offOn(), Map.of())
                        .book(),
                Fee.Occasion.RECONNECTION);
    }

    /** The connect order that is waiting for a crew. */
    public Optional<FieldOrder> ordered(ShutOff off) {
        return orders.ofAccount(off.accountId()).stream()
                .filter(order ->
                        order.status() == FieldOrder.Status.OPEN && (REFERENCE + off.id()).equals(order.reference()))
                .findFirst();
    }

    public void restored(long shutOffId, LocalDate day) {
        shutOffs.markRestored(shutOffId, day);
    }

    /** Cancels the restoration orders whose arrears, fees or deposit were paid by a payment that has been reversed. */
    public void cancelUnpaid(long accountId, LocalDate day) {
        for (ShutOff off : shutOffs.of(accountId)) {
            ordered(off).ifPresent(order -> {
                LocalDate on = order.openedOn().isAfter(day) ? order.openedOn() : day;
                if (off.wrongfulFor() == null && !isStillPaidFor(off, on)) {
                    orders.cancel(order.id(), on, "The payment for it was reversed.");
                }
            });
        }
    }

    private boolean isStillPaidFor(ShutOff off, LocalDate day) {
        Money paid = owing(off, histories.whole(off.accountId()), day).paid();
        Optional<Money> wanted = shutOffs.paidFirst(off.id());
        if (wanted.isEmpty() || paid.compareTo(wanted.get()) < 0) {
            return false;
        }
        try {
            Quote quote = quote(off.id(), Map.of(), day);
            return !quote.needsPlan()
                    && conditions.stream()
                            .allMatch(condition -> condition
                                    .unmet(off.serviceId(), quote.terms(), off.offOn(), day)
                                    .isEmpty());
        } catch (Refusal lacksAnAnswer) {
            return true;
        }
    }

    public void orderCancelled(FieldOrder order, LocalDate day) {
        shutOffs.clearPaidFirst(Long.parseLong(order.referenceAfter(REFERENCE).orElseThrow()));
        charges.reverseFees(
                order.accountId(), order.reference() + ":" + order.id(), day, "the restoration was called off");
    }

    /**
     * Why the shut-off was wrongful, if it was. The shut-off check is repeated for that day with what is known now. A
     * payment or plan made on the day itself may have followed the shut-off, so the check must also fail on the
     * previous evening's facts.
     */
    private Optional<String> wrongful(ShutOff off) {
        if (off.wrongfulFor() != null || !ShutOffTerms.BILL_GROUNDS.contains(off.ground())) {
            return Optional.ofNullable(off.wrongfulFor());
        }
        LocalDate day = off.offOn();
        AccountHistory history = histories.from(off.accountId(), day).withoutPaymentsReversedFrom(day);
        ShutOffVerdict before =
                snapshots.of(off.accountId(), history.atStartOf(day), day).verdict(off.serviceId(), off.ground());
        return before.allowed()
                        || snapshots
                                .of(off.accountId(), history, day)
                                .verdict(off.serviceId(), off.ground())
                                .allowed()
                ? Optional.empty()
                : Optional.of(
                        before.objections().stream().map(Objection::toString).collect(joining("; ")));
    }

    private void markWrongful(ShutOff off, String reason) {
        shutOffs.markWrongful(off.id(), reason);
        if (off.wrongfulFor() == null) {
            queue.recalculateFrom(off.accountId(), off.offOn());
        }
    }

    /** Services that were off together draw on the same payments, and each restoration uses up its part of them. */
    private RestorationAmounts owing(ShutOff off, AccountHistory history, LocalDate day) {
        ShutOffStore.OtherRestorations others = shutOffs.otherRestorations(off);
        RestorationAmounts all = RestorationAmounts.of(history, off.serviceId(), off.offOn(), others.lastEntry(), day);
        return new RestorationAmounts(
                all.arrears(), all.paid().minus(others.used()).max(Money.ZERO));
    }

    /** A violation counts whether or not it led to a shut-off. */
    private int countViolations(ShutOff off, List<Violation> violations) {
        long found = violations.stream()
                .filter(violation -> !violation.foundOn().isAfter(off.offOn()))
                .count();
        long ended = shutOffs.of(off.accountId()).stream()
                .filter(other ->
                        other.ground().equals(off.ground()) && other.id() <= off.id() && other.wrongfulFor() == null)
                .count();
        return (int) Math.max(found, ended);
    }
}

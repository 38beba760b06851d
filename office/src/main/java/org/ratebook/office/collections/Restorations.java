package org.ratebook.office.collections;

import static java.util.stream.Collectors.joining;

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
import org.ratebook.office.deposits.RestorationCondition;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Says what it takes to have service back after a shut-off, and orders it once that is done. */
@Service
public class Restorations {

    /** Begins the reference of a field order for a restoration; the shut-off's id follows. */
    public static final String REFERENCE = "restoration:";

    public static final String NEEDS_PLAN = "The rest of the arrears must be paid, or put on a payment plan";

    private final SqlClient jdbc;
    private final Ledger ledger;
    private final Services services;
    private final Accounts accounts;
    private final ShutOffs shutOffs;
    private final AssessedCharges charges;
    private final FieldOrders orders;
    private final ObjectProvider<RestorationCondition> conditions;
    private final AccountHistories histories;
    private final DelinquencySnapshots snapshots;
    private final CloseOfDayQueue queue;

    Restorations(
            SqlClient jdbc,
            Ledger ledger,
            Services services,
            Accounts accounts,
            ShutOffs shutOffs,
            AssessedCharges charges,
            FieldOrders orders,
            ObjectProvider<RestorationCondition> conditions,
            AccountHistories histories,
            DelinquencySnapshots snapshots,
            CloseOfDayQueue queue) {
        this.jdbc = jdbc;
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
     * @param toPay what is still wanting of the arrears and fees that come first
     * @param needsPlan whether the rest of the arrears has still to be paid or put on a plan
     * @param objections all that stands in the way
     */
    public record Quote(
            Restoration terms,
            @Nullable String wrongful,
            Money paid,
            Money toPay,
            boolean needsPlan,
            List<Objection> objections) {}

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
        List<Violation> found = findings(off);
        Restoration terms = Restoration.after(
                context,
                new Restoration.ShutOff(
                        off.ground(),
                        arrears,
                        position.lastPlanBroken().orElse(null),
                        service.service()
                                .billedThrough()
                                .equals(service.service().stopsOn()),
                        count(off, found)));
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
                .filter(finding -> finding.serviceId() == off.serviceId() && finding.standsOn(day))
                .forEach(finding ->
                        objections.add(new Objection("Not yet put right: " + finding.label(), finding.clause())));
        conditions
                .orderedStream()
                .forEach(condition -> objections.addAll(condition.unmet(off.serviceId(), terms, off.offOn(), day)));
        return new Quote(terms, null, owing.paid(), toPay, needsPlan, objections);
    }

    /** Charges the fees and opens the connect order, if nothing stands in the way. A wrongful shut-off may have its order already. */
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
        jdbc.update(
                "update shut_off set paid_first = ? where id = ?", quote.terms().payFirst(), shutOffId);
        charges.post(Stream.concat(quote.terms().feesFirst().stream(), quote.terms().feesLater().stream())
                .map(fee -> AssessedCharges.Draft.fee(
                        REFERENCE + shutOffId + ":" + order.id(), off.accountId(), off.serviceId(), day, fee))
                .toList());
        return order;
    }

    /** Owns that a shut-off should not have happened. Restoration is then free, and any fee for it is taken back. */
    @Transactional
    public ShutOff declareWrongful(long shutOffId, String reason, LocalDate day) {
        new MoneyChecks().reason(reason).refuseIfAny();
        ShutOff off = shutOffs.get(shutOffId);
        markWrongful(off, reason);
        charges.takeBack(off.accountId(), REFERENCE + shutOffId, day, "the shut-off was wrongful");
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
        jdbc.update("update shut_off set restored_on = greatest(off_on, ?) where id = ?", day, shutOffId);
    }

    /** Calls off the restorations that a reversed payment had paid for, or had given the deposit for. */
    public void callOffUnpaid(long accountId, LocalDate day) {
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
        Optional<Money> wanted = jdbc.find(
                Money.class, "select paid_first from shut_off where id = ? and paid_first is not null", off.id());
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

    public void calledOff(FieldOrder order, LocalDate day) {
        jdbc.update(
                "update shut_off set paid_first = null where id = ?",
                Long.parseLong(order.referenceAfter(REFERENCE).orElseThrow()));
        charges.takeBack(
                order.accountId(), order.reference() + ":" + order.id(), day, "the restoration was called off");
    }

    /**
     * Asks the guard about that day again, with what is known now. A payment or a plan made on the day itself may have
     * followed the shut-off, so the facts of the evening before must condemn it too.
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
        jdbc.update("update shut_off set wrongful_for = ?, paid_first = null where id = ?", reason, off.id());
        if (off.wrongfulFor() == null) {
            queue.lookAgain(off.accountId(), off.offOn());
        }
    }

    /** Services that were off together draw on the same payments, and each restoration uses up its part of them. */
    private RestorationAmounts owing(ShutOff off, AccountHistory history, LocalDate day) {
        record Others(long lastEntry, Money used) {}
        Others others = jdbc.sql("""
                        select least(min(last_entry), :lastEntry) as last_entry, coalesce(sum(paid_first), 0) as used from shut_off
                        where account_id = :accountId and service_id <> :serviceId and paid_first > 0
                          and (restored_on is null or restored_on >= :offOn)""").paramSource(off).query(Others.class).single();
        RestorationAmounts all = RestorationAmounts.of(history, off.serviceId(), off.offOn(), others.lastEntry(), day);
        return new RestorationAmounts(
                all.arrears(), all.paid().minus(others.used()).max(Money.ZERO));
    }

    private List<Violation> findings(ShutOff off) {
        return jdbc.sql("select * from finding where account_id = :accountId and ground = :ground order by id desc")
                .paramSource(off)
                .query(Violation.class)
                .list();
    }

    /** A violation counts whether or not it led to a shut-off. */
    private int count(ShutOff off, List<Violation> findings) {
        long found = findings.stream()
                .filter(finding -> !finding.foundOn().isAfter(off.offOn()))
                .count();
        long ended = shutOffs.of(off.accountId()).stream()
                .filter(other ->
                        other.ground().equals(off.ground()) && other.id() <= off.id() && other.wrongfulFor() == null)
                .count();
        return (int) Math.max(found, ended);
    }
}

package org.ratebook.office.collections;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.Verdict;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Fee;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.standing.RestorationCondition;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Says what it takes to have service back after a shut-off, and orders it once that is done. */
@Service
public class Restorations {

    /** Begins the reference of a field order for a restoration; the shut-off's id follows. */
    static final String REFERENCE = "restoration:";

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Services services;
    private final Accounts accounts;
    private final ShutOffs shutOffs;
    private final Dossiers dossiers;
    private final Charges charges;
    private final FieldOrders orders;
    private final ObjectProvider<RestorationCondition> conditions;

    Restorations(
            JdbcClient jdbc,
            Ledger ledger,
            Services services,
            Accounts accounts,
            ShutOffs shutOffs,
            Dossiers dossiers,
            Charges charges,
            FieldOrders orders,
            ObjectProvider<RestorationCondition> conditions) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.services = services;
        this.accounts = accounts;
        this.shutOffs = shutOffs;
        this.dossiers = dossiers;
        this.charges = charges;
        this.orders = orders;
        this.conditions = conditions;
    }

    /**
     * The terms of a restoration on one day.
     *
     * @param wrongful why the shut-off should not have happened, which makes restoration free
     * @param paid since the shut-off
     * @param toPay what is still wanting of the arrears and fees that come first
     * @param objections all that stands in the way
     */
    public record Quote(
            Restoration terms, @Nullable String wrongful, Money paid, Money toPay, List<Objection> objections) {}

    /** The arrears are counted as if nothing had been paid since the shut-off, so that a share of them stays the same. */
    private record Owing(Money arrears, Money paid) {}

    /** @param inputs answers to the questions of the book's reconnection fees */
    public Quote quote(long shutOffId, Map<String, String> inputs, LocalDate day) {
        ShutOff off = shutOffs.get(shutOffId);
        ServiceDetails service = services.get(off.serviceId());
        Inquiry inquiry = charges.inquiry(service, day, inputs);
        List<Objection> objections = new ArrayList<>();
        if (off.restoredOn() != null) {
            objections.add(new Objection("Service was restored on " + off.restoredOn(), "Account record"));
        } else if (!service.service().activeOn(day)) {
            objections.add(
                    new Objection("The service has stopped, so the customer must be moved in again", "Account record"));
        }
        String wrongful = wrongful(off).orElse(null);
        if (wrongful != null) {
            return new Quote(Restoration.afterWrongfulShutOff(inquiry), wrongful, Money.ZERO, Money.ZERO, objections);
        }
        Dossier file = dossiers.of(off.accountId(), day);
        Owing owing = owing(off, day);
        // What a plan or budget billing has put off is not in arrears.
        Money arrears = owing.arrears().min(file.pastDue().plus(owing.paid()));
        Restoration terms = Restoration.after(
                inquiry,
                new Restoration.ShutOff(
                        off.ground(),
                        arrears,
                        lastBroken(file),
                        service.service()
                                .billedThrough()
                                .equals(service.service().stopsOn()),
                        count(off, file)));
        objections.addAll(terms.verdict().objections());
        Money toPay = terms.payFirst().minus(owing.paid()).max(Money.ZERO);
        if (toPay.signum() > 0) {
            objections.add(new Objection(toPay.display() + " is still to be paid", terms.clause()));
        }
        if (terms.arrearsOnPlan().signum() > 0 && owing.paid().cents() < arrears.cents() && !file.planKept()) {
            objections.add(
                    new Objection("The rest of the arrears must be paid, or put on a payment plan", terms.clause()));
        }
        file.findings().stream()
                .filter(finding -> finding.serviceId() == off.serviceId()
                        && finding.ground().equals(off.ground())
                        && finding.standsOn(day))
                .forEach(finding ->
                        objections.add(new Objection("Not yet put right: " + finding.label(), finding.clause())));
        conditions
                .orderedStream()
                .forEach(condition -> objections.addAll(condition.unmet(off.serviceId(), terms, off.offOn(), day)));
        return new Quote(terms, null, owing.paid(), toPay, objections);
    }

    /** Charges the fees and opens the connect order, if nothing stands in the way. */
    @Transactional
    public FieldOrder order(long shutOffId, Map<String, String> inputs, LocalDate day) {
        ShutOff off = shutOffs.get(shutOffId);
        ledger.lock(List.of(off.accountId()));
        Quote quote = quote(shutOffId, inputs, day);
        new Verdict(quote.objections()).require();
        String duties = quote.terms().conditions().stream()
                .map(duty -> duty.says() + " (" + duty.clause() + ").")
                .collect(joining(" "));
        FieldOrder order = orders.open(
                new NewOrder(off.serviceId(), OrderKind.CONNECT, day, "Restore service", REFERENCE + shutOffId, duties),
                day);
        if (quote.wrongful() != null) {
            markWrongful(shutOffId, quote.wrongful());
        }
        charges.post(Stream.concat(quote.terms().feesFirst().stream(), quote.terms().feesLater().stream())
                .map(fee -> Charges.Draft.fee(REFERENCE + shutOffId + ":" + order.id(), off.accountId(), day, fee))
                .toList());
        return order;
    }

    /** Owns that a shut-off should not have happened. Restoration is then free, and any fee for it is taken back. */
    @Transactional
    public ShutOff declareWrongful(long shutOffId, String reason, LocalDate day) {
        new MoneyChecks().reason(reason).refuseIfAny();
        ShutOff off = shutOffs.get(shutOffId);
        markWrongful(shutOffId, reason);
        charges.takeBack(off.accountId(), REFERENCE + shutOffId, day, "the shut-off was wrongful");
        accounts.log(off.accountId(), "Declared the shut-off of " + off.offOn() + " wrongful: " + reason);
        return shutOffs.get(shutOffId);
    }

    Map<String, Input> questions(ShutOff off) {
        return Fees.questions(
                charges.inquiry(services.get(off.serviceId()), off.offOn(), Map.of())
                        .book(),
                Fee.Occasion.RECONNECTION);
    }

    /** The connect order that is waiting for a crew. */
    Optional<FieldOrder> ordered(ShutOff off) {
        return orders.ofAccount(off.accountId()).stream()
                .filter(order ->
                        order.status() == FieldOrder.Status.OPEN && (REFERENCE + off.id()).equals(order.reference()))
                .findFirst();
    }

    void restored(long shutOffId, LocalDate day) {
        jdbc.sql("update shut_off set restored_on = greatest(off_on, ?) where id = ?")
                .params(day, shutOffId)
                .update();
    }

    void calledOff(FieldOrder order, LocalDate day) {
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
        Dossier thatDay = dossiers.of(off.accountId(), off.offOn());
        Dossier eve = dossiers.of(off.accountId(), off.offOn().minusDays(1));
        List<Protection> known = eve.protections().stream()
                .filter(protection -> protection.since().isBefore(off.offOn()))
                .toList();
        ShutOffVerdict before = ShutOffs.judge(
                new Dossier(
                        eve.debtor(),
                        eve.edition(),
                        off.offOn(),
                        eve.debts(),
                        eve.notices(),
                        known,
                        eve.findings(),
                        eve.standing()),
                off.serviceId(),
                off.ground());
        return before.allowed()
                        || ShutOffs.judge(thatDay, off.serviceId(), off.ground())
                                .allowed()
                ? Optional.empty()
                : Optional.of(
                        before.objections().stream().map(Objection::toString).collect(joining("; ")));
    }

    private void markWrongful(long shutOffId, String reason) {
        jdbc.sql("update shut_off set wrongful_for = ? where id = ?")
                .params(reason, shutOffId)
                .update();
    }

    private Owing owing(ShutOff off, LocalDate day) {
        return jdbc.sql("""
                select greatest(ledger_balance_on(:account, :day) - not_due + paid, 0) as arrears, paid
                from (select coalesce(sum(amount) filter (where amount > 0 and coalesce(due, (
                                 select min(b.due) from ledger_entry b
                                 where b.account_id = :account and b.kind = 'bill' and b.date > e.date), :day) >= :day), 0) as not_due,
                             coalesce(-sum(amount) filter (where amount < 0 and id > :last and kind <> 'write-off'), 0) as paid
                      from ledger_entry e
                      where account_id = :account and date <= :day and reverses is null
                        and not exists (select from ledger_entry r where r.reverses = e.id and r.date <= :day)) sums""")
                .param("account", off.accountId())
                .param("day", day)
                .param("last", off.lastEntry())
                .query(Owing.class)
                .single();
    }

    /** A violation counts whether or not it led to a shut-off. */
    private int count(ShutOff off, Dossier file) {
        long found = file.findings().stream()
                .filter(finding -> finding.ground().equals(off.ground())
                        && !finding.foundOn().isAfter(off.offOn()))
                .count();
        long ended = shutOffs.of(off.accountId()).stream()
                .filter(other ->
                        other.ground().equals(off.ground()) && other.id() <= off.id() && other.wrongfulFor() == null)
                .count();
        return (int) Math.max(found, ended);
    }

    private static @Nullable LocalDate lastBroken(Dossier file) {
        return file.standing().plans().stream()
                .flatMap(plan -> Stream.ofNullable(plan.brokenOn()))
                .filter(day -> !day.isAfter(file.day()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }
}

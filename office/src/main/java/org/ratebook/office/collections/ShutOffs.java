package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.ShutOffDemand;
import org.ratebook.engine.collections.ShutOffFacts;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.collections.rules.ReturnedPaymentListener;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Checks, orders and records shut-offs. {@code DisconnectCheck} repeats the check whenever service is about to end. */
@Service
public class ShutOffs {

    /** Begins the reference of a field order for a shut-off; the ground follows. */
    public static final String REFERENCE = "shut-off:";

    private final ShutOffStore store;
    private final TariffLibrary library;
    private final Services services;
    private final FieldOrders orders;
    private final DelinquencySnapshots snapshots;
    private final ExceptionQueue exceptions;

    ShutOffs(
            ShutOffStore store,
            TariffLibrary library,
            Services services,
            FieldOrders orders,
            DelinquencySnapshots snapshots,
            ExceptionQueue exceptions) {
        this.store = store;
        this.library = library;
        this.services = services;
        this.orders = orders;
        this.snapshots = snapshots;
        this.exceptions = exceptions;
    }

    /** A request for a shut-off order. */
    public record NewShutOff(long serviceId, String ground, LocalDate scheduledFor) {}

    /**
     * May this service be shut off on this day? The answer has every objection with its clause, and the first lawful
     * day.
     *
     * @param ground {@code non-payment}, or another of the book's grounds, which needs a finding
     */
    public ShutOffVerdict check(long serviceId, String ground, LocalDate day) {
        var service = services.get(serviceId).service();

        List<Objection> objections = new ArrayList<>();
        if (!service.activeOn(day)) {
            objections.add(new Objection("The service is not running on " + day, "Account record"));
        }
        current(serviceId)
                .ifPresent(off -> objections.add(
                        new Objection("The service has been off since " + off.offOn(), "Account record")));
        return objections.isEmpty()
                ? verdict(service.accountId(), snapshots.of(service.accountId(), day), serviceId, ground)
                : new ShutOffVerdict(objections, null, null, List.of(), List.of(), List.of());
    }

    /**
     * Work that waits in the exception queue might have lowered the debt or put it on a plan, so it bars a shut-off for
     * unpaid bills. A bill or a fee that waits can only add to the debt.
     */
    public ShutOffVerdict verdict(long accountId, DelinquencySnapshot account, long serviceId, String ground) {
        ShutOffVerdict verdict = account.verdict(serviceId, ground);
        List<Objection> waiting = exceptions.of(accountId).stream()
                .filter(entry -> ShutOffTerms.BILL_GROUNDS.contains(ground)
                        && !List.of(BillRuns.JOB, ReturnedPaymentListener.STEP).contains(entry.job()))
                .map(entry -> new Objection("The account is in the exception queue: " + entry.job(), "Account record"))
                .toList();
        if (waiting.isEmpty()) {
            return verdict;
        }
        List<Objection> all = Stream.concat(verdict.objections().stream(), waiting.stream())
                .distinct()
                .toList();
        return new ShutOffVerdict(all, null, null, List.of(), verdict.steps(), verdict.duties());
    }

    /** The answers for each running service: on non-payment, and on each ground that has an open finding. */
    public List<ShutOffAnswer> checkAll(long accountId, LocalDate day) {
        DelinquencySnapshot account = snapshots.of(accountId, day);
        List<ShutOffAnswer> answers = new ArrayList<>();
        for (ServiceDetails service : services.ofAccount(accountId)) {
            if (service.service().activeOn(day)
                    && current(service.id()).isEmpty()
                    && library.book(service.service().book()).terms().shutOff() != null) {
                Stream<String> found = account.openViolations(service.id()).map(ShutOffFacts.Violation::ground);
                Stream.concat(found, Stream.of(ShutOffTerms.NON_PAYMENT))
                        .distinct()
                        .forEach(ground -> answers.add(new ShutOffAnswer(
                                service.id(),
                                service.label(),
                                ground,
                                ground(service.id(), ground).label(),
                                day,
                                verdict(accountId, account, service.id(), ground),
                                ground.equals(ShutOffTerms.NON_PAYMENT)
                                        ? account.demand(service.id())
                                                .map(ShutOffDemand::amount)
                                                .orElse(null)
                                        : null)));
            }
        }
        return answers;
    }

    /** Opens the field order, if a shut-off is allowed on the day that it is scheduled for. */
    @Transactional
    public FieldOrder order(long serviceId, String ground, LocalDate scheduledFor, LocalDate today) {
        String asked = ShutOffTerms.BILL_GROUNDS.contains(ground) ? ShutOffTerms.NON_PAYMENT : ground;
        check(serviceId, asked, scheduledFor).require();
        String purpose = "Shut-off: " + ground(serviceId, asked).label();
        return orders.open(
                new NewFieldOrder(serviceId, OrderKind.DISCONNECT, scheduledFor, purpose, REFERENCE + asked, ""),
                today);
    }

    /** The shut-off from which a service has not been restored. */
    public Optional<ShutOff> current(long serviceId) {
        return store.current(serviceId);
    }

    /** Newest first. */
    public List<ShutOff> of(long accountId) {
        return store.of(accountId);
    }

    public void record(FieldOrder order, String ground, LocalDate day) {
        ShutOffVerdict verdict = check(order.serviceId(), ground, day);
        verdict.require();

        store.insert(order, ground, ground(order.serviceId(), ground), day, verdict);
    }

    private ShutOffTerms.Ground ground(long serviceId, String id) {
        String book = services.get(serviceId).service().book();
        ShutOffTerms terms = requireNonNull(library.book(book).terms().shutOff());
        return requireNonNull(terms.grounds().get(id));
    }
}

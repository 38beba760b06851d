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
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.ExceptionQueue;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Asks the guard, orders shut-offs, and keeps their record. {@code DisconnectCheck} asks again whenever service is about to end. */
@Service
public class ShutOffs {

    /** Begins the reference of a field order for a shut-off; the ground follows. */
    public static final String REFERENCE = "shut-off:";

    private final SqlClient jdbc;
    private final TariffLibrary library;
    private final Services services;
    private final FieldOrders orders;
    private final DelinquencySnapshots snapshots;
    private final ExceptionQueue exceptions;

    ShutOffs(
            SqlClient jdbc,
            TariffLibrary library,
            Services services,
            FieldOrders orders,
            DelinquencySnapshots snapshots,
            ExceptionQueue exceptions) {
        this.jdbc = jdbc;
        this.library = library;
        this.services = services;
        this.orders = orders;
        this.snapshots = snapshots;
        this.exceptions = exceptions;
    }

    /**
     * May this service be shut off on this day? The answer has every objection with its clause, and the first lawful day.
     *
     * @param ground {@code non-payment}, or another of the book's grounds, which needs a finding
     */
    public ShutOffVerdict ask(long serviceId, String ground, LocalDate day) {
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
        return waiting.isEmpty()
                ? verdict
                : new ShutOffVerdict(
                        Stream.concat(verdict.objections().stream(), waiting.stream())
                                .distinct()
                                .toList(),
                        null,
                        null,
                        List.of(),
                        verdict.steps(),
                        verdict.duties());
    }

    /** The answers for each running service: on non-payment, and on each ground that has an open finding. */
    public List<ShutOffAnswer> askAll(long accountId, LocalDate day) {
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

    /** Opens the field order, if the guard allows a shut-off on the day that it is scheduled for. */
    @Transactional
    public FieldOrder order(long serviceId, String ground, LocalDate scheduledFor, LocalDate today) {
        String asked = ShutOffTerms.BILL_GROUNDS.contains(ground) ? ShutOffTerms.NON_PAYMENT : ground;
        ask(serviceId, asked, scheduledFor).require();
        return orders.open(
                new NewFieldOrder(
                        serviceId,
                        OrderKind.DISCONNECT,
                        scheduledFor,
                        "Shut-off: " + ground(serviceId, asked).label(),
                        REFERENCE + asked,
                        ""),
                today);
    }

    public ShutOff get(long id) {
        return jdbc.find(ShutOff.class, ShutOff.SELECT + "where o.id = ?", id)
                .orElseThrow(() -> new NotFound("Shut-off " + id));
    }

    /** The shut-off from which a service has not been restored. */
    public Optional<ShutOff> current(long serviceId) {
        return jdbc.find(ShutOff.class, ShutOff.SELECT + "where o.service_id = ? and o.restored_on is null", serviceId);
    }

    /** Newest first. */
    public List<ShutOff> of(long accountId) {
        return jdbc.list(ShutOff.class, ShutOff.SELECT + "where o.account_id = ? order by o.id desc", accountId);
    }

    public Paged<ShutOff> all(Paging paging) {
        return paging.fetch(
                jdbc.sql(ShutOff.SELECT + "order by o.restored_on is not null, o.id desc limit :limit offset :offset"),
                ShutOff.class);
    }

    public void record(FieldOrder order, String ground, LocalDate day) {
        ShutOffVerdict verdict = ask(order.serviceId(), ground, day);
        verdict.require();
        ShutOffTerms.Ground terms = ground(order.serviceId(), ground);
        jdbc.sql("""
                insert into shut_off (account_id, service_id, order_id, ground, label, for_debt, off_on, last_entry, steps)
                select :account, :service, :order, :ground, :label, :forDebt, :day, coalesce(max(id), 0), :steps
                from ledger_posted_entry where account_id = :account""")
                .param("account", order.accountId())
                .param("service", order.serviceId())
                .param("order", order.id())
                .param("ground", ground)
                .param("label", terms.label())
                .param("forDebt", terms.forDebt() || ShutOffTerms.BILL_GROUNDS.contains(ground))
                .param("day", day)
                .param("steps", verdict.steps().toArray(String[]::new))
                .update();
    }

    private ShutOffTerms.Ground ground(long serviceId, String id) {
        return requireNonNull(
                requireNonNull(library.book(services.get(serviceId).service().book())
                                .terms()
                                .shutOff())
                        .grounds()
                        .get(id));
    }
}

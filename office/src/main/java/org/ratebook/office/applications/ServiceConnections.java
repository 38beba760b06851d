package org.ratebook.office.applications;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.MoveIn;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrderHook;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.FirstConnection;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Orders an application's connection, and starts the service when the field order is completed. Every requirement is
 * checked again at that point, since a payment may have been returned.
 */
@Component
public class ServiceConnections implements FieldOrderHook {
    private static final String REFERENCE = "application:";

    private final ApplicationStore store;
    private final ApplicationAssessments assessments;
    private final TariffLibrary library;
    private final Moves moves;
    private final FieldOrders orders;

    ServiceConnections(
            ApplicationStore store,
            ApplicationAssessments assessments,
            TariffLibrary library,
            Moves moves,
            FieldOrders orders) {
        this.store = store;
        this.assessments = assessments;
        this.library = library;
        this.moves = moves;
        this.orders = orders;
    }

    /** The day on which the connection is scheduled. */
    public record Booking(LocalDate scheduledFor) {}

    @Transactional
    public FieldOrder order(long id, Booking booking, LocalDate today) {
        Application application = store.lockOpen(id);
        new MoneyChecks()
                .require(
                        application.status() == Application.Status.APPROVED,
                        "",
                        "The application has not been approved.",
                        "Approve it first.")
                .require(application.orderId() == null, "", "The connection is already ordered.", "")
                .refuseIfAny();
        FieldOrder order = orders.open(
                new FirstConnection(
                        application.accountId(),
                        application.address(),
                        booking.scheduledFor(),
                        "New service, " + application.title(),
                        REFERENCE + id,
                        ""),
                today);
        store.setOrder(id, order.id());
        return order;
    }

    @Override
    public List<Objection> objections(FieldOrder order, LocalDate day) {
        return of(order)
                .map(application -> assessments.of(application.id(), day).barsToConnection())
                .orElse(List.of());
    }

    @Override
    public List<String> instructions(FieldOrder order, LocalDate day) {
        return of(order).filter(application -> application.schedule() != null).stream()
                .map(application -> {
                    Book book = library.book(application.book());
                    return "Connect under " + book.name() + ", "
                            + book.schedule(Objects.requireNonNull(application.schedule()))
                                    .name() + ".";
                })
                .toList();
    }

    @Override
    public void completed(FieldOrder order, CrewReport completion) {
        of(order).ifPresent(application -> {
            Map<String, String> feeInputs =
                    new HashMap<>(store.details(application).answers());
            feeInputs
                    .keySet()
                    .retainAll(Fees.questions(library.book(application.book()), Fee.Occasion.ESTABLISHMENT)
                            .keySet());
            long service = moves.moveIn(
                    application.account(),
                    new MoveIn(
                            completion.date(),
                            application.address(),
                            application.book(),
                            Objects.requireNonNull(application.schedule()),
                            Objects.requireNonNull(application.cycle()),
                            completion.set(),
                            store.serviceInputs(application.id()),
                            feeInputs));
            store.connect(application.id(), service, completion.date());
        });
    }

    @Override
    public void cancelled(FieldOrder order, LocalDate on) {
        of(order).ifPresent(application -> store.setOrder(application.id(), null));
    }

    private Optional<Application> of(FieldOrder order) {
        return order.referenceAfter(REFERENCE).map(id -> store.get(Long.parseLong(id)));
    }
}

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
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Sends the crew, and starts the service when it reports. All is checked again then, since a payment may have bounced. */
@Component
public class ServiceConnections implements FieldOrderHook {
    private static final String REFERENCE = "application:";

    private final SqlClient jdbc;
    private final ApplicationStore rows;
    private final ApplicationAssessments assessments;
    private final TariffLibrary library;
    private final Moves moves;
    private final FieldOrders orders;

    ServiceConnections(
            SqlClient jdbc,
            ApplicationStore rows,
            ApplicationAssessments assessments,
            TariffLibrary library,
            Moves moves,
            FieldOrders orders) {
        this.jdbc = jdbc;
        this.rows = rows;
        this.assessments = assessments;
        this.library = library;
        this.moves = moves;
        this.orders = orders;
    }

    /** The day for which the crew is booked. */
    public record Booking(LocalDate scheduledFor) {}

    @Transactional
    public FieldOrder order(long id, Booking booking, LocalDate today) {
        Application application = rows.lockOpen(id);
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
        jdbc.update("update application set order_id = ? where id = ?", order.id(), id);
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
                    new HashMap<>(rows.details(application).answers());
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
                            rows.serviceInputs(application.id()),
                            feeInputs));
            jdbc.update(
                    "update application set status = 'connected', service_id = ?, closed_on = ? where id = ?",
                    service,
                    completion.date(),
                    application.id());
        });
    }

    @Override
    public void cancelled(FieldOrder order, LocalDate on) {
        of(order)
                .ifPresent(application ->
                        jdbc.update("update application set order_id = null where id = ?", application.id()));
    }

    private Optional<Application> of(FieldOrder order) {
        return order.referenceAfter(REFERENCE).map(id -> rows.get(Long.parseLong(id)));
    }
}

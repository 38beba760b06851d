package org.ratebook.office.collections;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.library.Library;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.platform.OfficeClock;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Calls off the calls and crews that a payment has made pointless. The guard would stop them anyway. */
@Component
class PaidUp implements PaymentListener {

    private final JdbcClient jdbc;
    private final Library library;
    private final Dossiers dossiers;
    private final Noticing noticing;
    private final FieldOrders orders;
    private final OfficeClock clock;

    PaidUp(
            JdbcClient jdbc,
            Library library,
            Dossiers dossiers,
            Noticing noticing,
            FieldOrders orders,
            OfficeClock clock) {
        this.jdbc = jdbc;
        this.library = library;
        this.dossiers = dossiers;
        this.noticing = noticing;
        this.orders = orders;
        this.clock = clock;
    }

    @Override
    public void posted(List<Payment> payments) {
        String reference = ShutOffs.REFERENCE + ShutOffTerms.NON_PAYMENT;
        long[] pursued = Ids.of(jdbc.sql("""
                select account_id from notice_task where account_id = any(:ids)
                union select account_id from field_order where account_id = any(:ids) and status = 'open' and reference = :reference""")
                .param("ids", payments.stream().mapToLong(Payment::accountId).toArray())
                .param("reference", reference)
                .query((row, index) -> row.getLong(1))
                .list());
        if (pursued.length == 0) {
            return;
        }
        LocalDate today = clock.today();
        List<Dossier> paidUp = dossiers.on(pursued, today, library.catalog()).stream()
                .filter(file -> file.pastDue().isZero())
                .toList();
        noticing.refreshTasks(paidUp);
        paidUp.stream()
                .flatMap(file -> orders.ofAccount(file.id()).stream())
                .filter(order -> order.status() == FieldOrder.Status.OPEN
                        && reference.equals(order.reference())
                        && !order.openedOn().isAfter(today))
                .forEach(order -> orders.cancel(order.id(), today, "Nothing is past due any more."));
    }
}

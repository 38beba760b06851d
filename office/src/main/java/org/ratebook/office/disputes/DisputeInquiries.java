package org.ratebook.office.disputes;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.accounts.Inquiries;
import org.ratebook.office.accounts.Services;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a question about a dispute to its book: about the service that was billed, or else about the account. */
@Component
class DisputeInquiries {
    private final JdbcClient jdbc;
    private final Inquiries inquiries;
    private final Services services;

    DisputeInquiries(JdbcClient jdbc, Inquiries inquiries, Services services) {
        this.jdbc = jdbc;
        this.inquiries = inquiries;
        this.services = services;
    }

    Inquiry about(Dispute dispute, LocalDate on) {
        return Optional.ofNullable(dispute.billId())
                .flatMap(billId -> jdbc.sql("select max(service_id) from billing_period where bill_id = ? and book = ?")
                        .params(billId, dispute.book())
                        .query(Long.class)
                        .optional())
                .map(serviceId -> inquiries.about(services.get(serviceId), on))
                .orElseGet(() -> inquiries.about(dispute.accountId(), dispute.book(), on));
    }
}

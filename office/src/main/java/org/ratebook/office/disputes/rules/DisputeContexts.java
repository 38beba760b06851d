package org.ratebook.office.disputes.rules;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Puts a question about a dispute to its book: about the service that was billed, or else about the account. */
@Component
public record DisputeContexts(SqlClient jdbc, RuleContexts contexts, Services services) {

    public RuleContext about(Dispute dispute, LocalDate on) {
        return Optional.ofNullable(dispute.billId())
                .flatMap(billId -> jdbc.find(
                        Long.class,
                        "select max(service_id) from billing_period where bill_id = ? and book = ?",
                        billId,
                        dispute.book()))
                .map(serviceId -> contexts.about(services.get(serviceId), on))
                .orElseGet(() -> contexts.about(dispute.accountId(), dispute.book(), on));
    }
}

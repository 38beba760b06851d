package org.ratebook.office.disputes.rules;

import java.time.LocalDate;
import java.util.Optional;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.disputes.Dispute;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts a question about a dispute to its book: about the service that was billed, or else about the account. */
@Component
public record DisputeContexts(JdbcClient jdbc, RuleContexts contexts, Services services) {

    public RuleContext about(Dispute dispute, LocalDate on) {
        return Optional.ofNullable(dispute.billId())
                .flatMap(billId -> jdbc.sql("select max(service_id) from billing_period where bill_id = ? and book = ?")
                        .params(billId, dispute.book())
                        .query(Long.class)
                        .optional())
                .map(serviceId -> contexts.about(services.get(serviceId), on))
                .orElseGet(() -> contexts.about(dispute.accountId(), dispute.book(), on));
    }
}

package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.corrections.MeterCheckResult;
import org.ratebook.office.corrections.MeterChecks;
import org.ratebook.office.corrections.NewMeterCheck;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrderHook;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Brings a crew's report to the check that it answers. */
@Component
record MeterCheckOrderHook(SqlClient jdbc, MeterChecks tests) implements FieldOrderHook {

    /** A re-read stays open with its reading, since it takes a clerk to say whether the first one was wrong. */
    @Override
    public void completed(FieldOrder order, CrewReport done) {
        Optional<Long> check = openCheckOf(order);
        if (order.kind() == OrderKind.READ) {
            check.ifPresent(id -> jdbc.sql("update meter_check set reading = ? where id = ?")
                    .params(Arrays.asList(done.reading(), id))
                    .update());
        } else if (order.kind() == OrderKind.TEST) {
            check.or(() -> order.reference() == null ? Optional.of(ownTest(order, done)) : Optional.empty())
                    .ifPresent(id -> tests.record(
                            id,
                            new MeterCheckResult(
                                    done.date(), done.errorPercent(), done.reading(), null, done.note(), null),
                            done.date()));
        }
    }

    @Override
    public void cancelled(FieldOrder order, LocalDate on) {
        openCheckOf(order)
                .ifPresent(id -> tests.cancel(
                        id, on, Objects.requireNonNullElse(order.outcome(), "Its field order was cancelled")));
    }

    /** A test that staff ordered by hand can call for a refund as much as one that a customer asked for. */
    private long ownTest(FieldOrder order, CrewReport done) {
        String meter = done.face() == null ? null : done.face().meter();
        return tests.insert(
                        order.serviceId(),
                        new NewMeterCheck(MeterCheckRules.Kind.TEST, done.date(), meter, true, null, Map.of()),
                        done.date())
                .id();
    }

    private Optional<Long> openCheckOf(FieldOrder order) {
        return jdbc.find(Long.class, "select id from meter_check where order_id = ? and closed_on is null", order.id());
    }
}

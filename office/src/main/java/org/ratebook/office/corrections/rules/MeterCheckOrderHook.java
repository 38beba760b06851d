package org.ratebook.office.corrections.rules;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.office.corrections.MeterCheckResult;
import org.ratebook.office.corrections.MeterChecks;
import org.ratebook.office.corrections.NewMeterCheck;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrderHook;
import org.ratebook.office.fieldwork.OrderKind;
import org.springframework.stereotype.Component;

/** Applies a completed or cancelled field order to its meter check. */
@Component
record MeterCheckOrderHook(MeterCheckStore store, MeterChecks checks) implements FieldOrderHook {

    /** A re-read stays open with its reading, since it takes a clerk to say whether the first one was wrong. */
    @Override
    public void completed(FieldOrder order, CrewReport done) {
        Optional<Long> check = store.openCheckOf(order);
        if (order.kind() == OrderKind.READ) {
            check.ifPresent(id -> store.setReading(id, done.reading()));
        } else if (order.kind() == OrderKind.TEST) {
            check.or(() -> order.reference() == null ? Optional.of(ownTest(order, done)) : Optional.empty())
                    .ifPresent(id -> checks.record(
                            id,
                            new MeterCheckResult(
                                    done.date(), done.errorPercent(), done.reading(), null, done.note(), null),
                            done.date()));
        }
    }

    @Override
    public void cancelled(FieldOrder order, LocalDate on) {
        store.openCheckOf(order)
                .ifPresent(id -> checks.cancel(
                        id, on, Objects.requireNonNullElse(order.outcome(), "Its field order was cancelled")));
    }

    /** Opens a check for a test that staff ordered directly, since its result can require a refund too. */
    private long ownTest(FieldOrder order, CrewReport done) {
        String meter = done.face() == null ? null : done.face().meter();
        return checks.insert(
                        order.serviceId(),
                        new NewMeterCheck(MeterCheckRules.Kind.TEST, done.date(), meter, true, null, Map.of()),
                        done.date())
                .id();
    }
}

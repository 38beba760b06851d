package org.ratebook.office.projects;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;

/**
 * Something that happened in a project.
 *
 * @param held what it added to the customer's money that is held for the project
 * @param charged what it added to the project's charges
 */
public record ProjectEvent(
        LocalDate date,
        Type kind,
        String detail,
        @Nullable String step,
        Money held,
        Money charged,
        @JsonIgnore Money repays,
        @Nullable Long entryId,
        @Nullable Long paymentId,
        String recordedBy) {

    /** What can happen. */
    public enum Type {
        QUOTED,
        REVISED,
        PAID,
        PAYMENT_REVERSED,
        /** A reversed payment had already been applied, so the account owes it. */
        CHARGED_BACK,
        DEPOSIT_CREDITED,
        DEPOSIT_MOVED,
        CONTRACTED,
        STARTED,
        COMPLETED,
        STEP_DONE,
        GRANTED,
        DENIED,
        INVOICED,
        SETTLED,
        REFUNDED,
        RECURRING_CHARGE,
        READJUSTED,
        NOTICE_GIVEN,
        ENDED,
        CANCELLED
    }

    public static ProjectEvent of(LocalDate date, Type kind, @Nullable String detail) {
        String text = Objects.requireNonNullElse(detail, "");
        return new ProjectEvent(date, kind, text, null, Money.ZERO, Money.ZERO, Money.ZERO, null, null, "");
    }

    ProjectEvent ofStep(String id) {
        return new ProjectEvent(date, kind, detail, id, held, charged, repays, entryId, paymentId, recordedBy);
    }

    public ProjectEvent moving(Money moreHeld, Money moreCharged) {
        return new ProjectEvent(
                date, kind, detail, step, moreHeld, moreCharged, repays, entryId, paymentId, recordedBy);
    }

    ProjectEvent repaying(Money part) {
        return new ProjectEvent(date, kind, detail, step, held, charged, part, entryId, paymentId, recordedBy);
    }

    public ProjectEvent by(@Nullable Long entry, @Nullable Long payment) {
        return new ProjectEvent(date, kind, detail, step, held, charged, repays, entry, payment, recordedBy);
    }
}

package org.ratebook.office.schedules;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change of schedule, proposed or made.
 *
 * @param elected whether the customer asked for it, rather than the eligibility check proposing it
 * @param says the limit that was crossed, or the customer's request
 * @param optional whether the customer may move but need not
 * @param mandatory whether the tariff orders it, so that it cannot be dismissed
 * @param choices the schedules that would take the service
 * @param effective it governs each period that begins on or after this day
 * @param reason why it was dismissed
 */
public record ScheduleChange(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        long serviceId,
        boolean elected,
        LocalDate raisedOn,
        String fromSchedule,
        String says,
        String clause,
        boolean optional,
        boolean mandatory,
        List<String> choices,
        Status status,
        @Nullable LocalDate decidedOn,
        @Nullable String decidedBy,
        @Nullable String toSchedule,
        @Nullable LocalDate effective,
        @Nullable String reason) {

    /** A proposal lapses when the limit is no longer crossed, or the service stops or changes schedule otherwise. */
    public enum Status {
        WAITING,
        MADE,
        DISMISSED,
        LAPSED
    }
}

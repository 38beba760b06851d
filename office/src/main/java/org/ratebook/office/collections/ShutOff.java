package org.ratebook.office.collections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A service that was shut off.
 *
 * @param label the ground, in the book's words
 * @param lastEntry the account's last ledger entry at that moment
 * @param steps the ground and the notices that the shut-off check relied on, with their clauses
 * @param wrongfulFor why it should not have happened, once that is known
 */
public record ShutOff(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        long serviceId,
        String address,
        long orderId,
        String ground,
        String label,
        boolean forDebt,
        LocalDate offOn,
        @JsonIgnore long lastEntry,
        List<String> steps,
        @Nullable String wrongfulFor,
        @Nullable LocalDate restoredOn) {}

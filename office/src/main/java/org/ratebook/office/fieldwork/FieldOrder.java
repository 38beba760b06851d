package org.ratebook.office.fieldwork;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.Words;

/**
 * Work at one service.
 *
 * @param service its id; null for the connection of premises that have no service yet
 * @param account the account's number
 * @param outcome what the crew found, or why the order was cancelled
 */
public record FieldOrder(
        long id,
        @Nullable Long service,
        @JsonIgnore long accountId,
        String account,
        String name,
        String address,
        OrderKind kind,
        String purpose,
        @Nullable String reference,
        String instructions,
        LocalDate scheduledFor,
        LocalDate openedOn,
        String openedBy,
        Status status,
        @Nullable LocalDate closedOn,
        @Nullable String closedBy,
        @Nullable String outcome) {

    /** The state of an order. */
    public enum Status {
        OPEN,
        DONE,
        CANCELLED
    }

    /** Every order has a service, except a first connection. */
    public long serviceId() {
        return Objects.requireNonNull(service, "A first connection has no service");
    }

    public String title() {
        return Words.label(kind) + " order " + id;
    }

    /** What follows a prefix in the reference; empty for an order that another area asked for. */
    public Optional<String> referenceAfter(String prefix) {
        return Optional.ofNullable(reference)
                .filter(text -> text.startsWith(prefix))
                .map(text -> text.substring(prefix.length()));
    }
}

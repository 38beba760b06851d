package org.ratebook.office.fieldwork;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.Words;

/**
 * Work at one service.
 *
 * @param account the account's number
 * @param outcome what the crew found, or why the order was cancelled
 */
public record FieldOrder(
        long id,
        long serviceId,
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

    static final String SELECT = """
            select o.*, a.number as account, a.name, p.address
            from field_order o join account a on a.id = o.account_id
            join service s on s.id = o.service_id join premises p on p.id = s.premises_id
            """;

    /** Where an order stands. */
    public enum Status {
        OPEN,
        DONE,
        CANCELLED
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

package org.ratebook.office.collections;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Records who depends on a service: age, illness, a physician's certificate, a third party to tell, tenants. */
@Service
public class Protections {

    private final ShutOffStore store;
    private final Ledger ledger;
    private final Notices notices;

    Protections(ShutOffStore store, Ledger ledger, Notices notices) {
        this.store = store;
        this.ledger = ledger;
        this.notices = notices;
    }

    /**
     * A circumstance to record.
     *
     * @param since null for the day that it is recorded
     * @param through its last day, such as the end of a certificate; null if it has none
     * @param name needed for a third party, with the address
     */
    public record NewProtection(
            Circumstance kind,
            @Nullable LocalDate since,
            @Nullable LocalDate through,
            @Nullable String note,
            @Nullable String name,
            @Nullable String address,
            @Nullable String email) {

        /** A circumstance that holds from now on and needs no details. */
        public static NewProtection of(Circumstance kind) {
            return new NewProtection(kind, null, null, null, null, null, null);
        }
    }

    @Transactional
    public Protection add(long accountId, NewProtection request, LocalDate day) {
        LocalDate since = requireNonNullElse(request.since(), day);
        LocalDate through = request.through();
        boolean party = request.kind() == Circumstance.THIRD_PARTY;
        ledger.lock(List.of(accountId));
        new MoneyChecks()
                .require(
                        through == null || !through.isBefore(since),
                        "through",
                        "It would end before it began, on " + since + ".",
                        "Give a later day, or none.")
                .require(
                        !party || request.name() != null,
                        "name",
                        "The third party has no name.",
                        "Give the name of the person to tell.")
                .require(
                        !party || request.address() != null,
                        "address",
                        "The third party has no address.",
                        "Give the address for their notices.")
                .require(
                        request.email() == null || request.email().matches("[^@\\s]+@[^@\\s]+"),
                        "email",
                        "This is not an e-mail address.",
                        "Correct it, or leave it blank.")
                .require(
                        !party
                                || of(accountId).stream()
                                        .noneMatch(other -> other.kind() == request.kind() && other.until() == null),
                        "kind",
                        "The account already names a third party.",
                        "End that one first.")
                .refuseIfAny();
        Protection added =
                store.insertProtection(accountId, request, since, through == null ? null : through.plusDays(1));
        notices.changed(
                accountId, day, "Recorded the circumstance \"" + Words.label(request.kind()) + "\" from " + since);
        return added;
    }

    /**
     * A protection holds through the day on which it is ended, so that nobody loses a protection and the service in one
     * day.
     */
    @Transactional
    public Protection end(long id, String reason, LocalDate day) {
        new MoneyChecks().reason(reason).refuseIfAny();
        ledger.lock(store.accountOfProtection(id));
        Protection ended = store.endProtection(id, day).orElseThrow(() -> new NotFound("Protection " + id));
        notices.changed(
                ended.accountId(), day, "Ended the circumstance \"" + Words.label(ended.kind()) + "\": " + reason);
        return ended;
    }

    /** Past and present, newest first. */
    public List<Protection> of(long accountId) {
        return store.protections(accountId);
    }
}

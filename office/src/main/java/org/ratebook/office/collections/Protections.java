package org.ratebook.office.collections;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Records who depends on a service: age, illness, a physician's certificate, a third party to tell, tenants. */
@Service
public class Protections {

    private final SqlClient jdbc;
    private final Ledger ledger;
    private final Notices notices;

    Protections(SqlClient jdbc, Ledger ledger, Notices notices) {
        this.jdbc = jdbc;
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

        /** One that holds from now on and needs no details. */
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
        Protection added = jdbc.sql("""
                insert into circumstance (account_id, kind, since, until, note, name, address, email)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning *""")
                .params(Arrays.asList(
                        accountId,
                        request.kind(),
                        since,
                        through == null ? null : through.plusDays(1),
                        request.note(),
                        request.name(),
                        request.address(),
                        request.email()))
                .query(Protection.class)
                .single();
        notices.changed(
                accountId, day, "Recorded the circumstance \"" + Words.label(request.kind()) + "\" from " + since);
        return added;
    }

    /** It holds through the day on which it is ended, so that nobody loses a protection and the service in one day. */
    @Transactional
    public Protection end(long id, String reason, LocalDate day) {
        new MoneyChecks().reason(reason).refuseIfAny();
        ledger.lock(jdbc.list(Long.class, "select account_id from circumstance where id = ?", id));
        Protection ended = jdbc.find(
                        Protection.class,
                        "update circumstance set until = least(until, greatest(since, ?) + 1) where id = ? returning *",
                        day,
                        id)
                .orElseThrow(() -> new NotFound("Protection " + id));
        notices.changed(
                ended.accountId(), day, "Ended the circumstance \"" + Words.label(ended.kind()) + "\": " + reason);
        return ended;
    }

    /** Past and present, newest first. */
    public List<Protection> of(long accountId) {
        return jdbc.list(
                Protection.class, "select * from circumstance where account_id = ? order by id desc", accountId);
    }
}

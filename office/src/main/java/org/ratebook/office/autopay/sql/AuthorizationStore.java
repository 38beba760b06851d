package org.ratebook.office.autopay.sql;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.formats.nacha.DebitFile;
import org.ratebook.office.autopay.Authorization;
import org.ratebook.office.autopay.AutopaySettings;
import org.ratebook.office.autopay.NewAuthorization;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Autopay authorizations. Their bank numbers pass through here only encrypted. */
@Component
public record AuthorizationStore(SqlClient jdbc, AutopaySettings settings, ActingUser user, OfficeClock clock) {
    /** Newest first, ended ones included. */
    public List<Authorization> of(long accountId) {
        return jdbc.list(
                Authorization.class,
                "select * from debit_authorization where account_id = ? order by id desc",
                accountId);
    }

    /** By account id. */
    public Map<Long, Authorization> inForce(long[] accountIds) {
        return jdbc
                .list(
                        Authorization.class,
                        "select * from debit_authorization where ended_on is null and account_id = any(?)",
                        accountIds)
                .stream()
                .collect(Collectors.toMap(Authorization::accountId, given -> given));
    }

    public boolean anyExists() {
        return jdbc.one(Boolean.class, "select exists (select from debit_authorization)");
    }

    public Authorization add(
            long accountId, NewAuthorization given, byte[] sealed, String masked, LocalDate on, String evidence) {
        return jdbc.one(
                Authorization.class,
                """
                        insert into debit_authorization
                            (account_id, holder, entry_class, sealed, masked, most, given_on, evidence, wording, recorded_by, recorded_at)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                accountId,
                given.holder(),
                given.business() ? DebitFile.EntryClass.CCD : DebitFile.EntryClass.PPD,
                sealed,
                masked,
                given.most(),
                on,
                evidence,
                settings.wording(),
                user.name(),
                clock.now());
    }

    public Optional<Authorization> end(long accountId, String reason, LocalDate on) {
        return jdbc.find(
                Authorization.class,
                "update debit_authorization set ended_on = greatest(?, given_on), end_reason = ? where account_id = ? and ended_on is null returning *",
                on,
                reason,
                accountId);
    }

    public Optional<byte[]> sealedNumbersInForce(long id) {
        return jdbc.find(byte[].class, "select sealed from debit_authorization where id = ? and ended_on is null", id);
    }

    public Map<Long, byte[]> sealedNumbers(long[] ids) {
        Map<Long, byte[]> sealed = new HashMap<>();
        jdbc.sql("select id, sealed from debit_authorization where id = any(?)")
                .param(ids)
                .query((RowCallbackHandler) row -> sealed.put(row.getLong(1), row.getBytes(2)));
        return sealed;
    }

    public void setNumbers(long id, byte[] sealed, String masked) {
        jdbc.update("update debit_authorization set sealed = ?, masked = ? where id = ?", sealed, masked, id);
    }
}

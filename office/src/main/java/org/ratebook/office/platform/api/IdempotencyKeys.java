package org.ratebook.office.platform.api;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.RecurringJob;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Stores each caller's idempotent requests and their responses. */
@Component
record IdempotencyKeys(SqlClient jdbc, ActingUser user) implements RecurringJob {
    /** A request that was carried out, and its answer. */
    record Earlier(
            String fingerprint,
            int status,
            @Nullable String contentType,
            @Nullable String location,
            byte[] body) {}

    /** Locks the key until the transaction ends. False if another request holds it. */
    boolean tryLock(String key) {
        return jdbc.one(
                Boolean.class,
                "select pg_try_advisory_xact_lock(hashtextextended(?, hashtext(?)))",
                key,
                "idempotency keys of " + user.name());
    }

    Optional<Earlier> find(String key) {
        return jdbc.find(Earlier.class, "select * from idempotency_key where who = ? and key = ?", user.name(), key);
    }

    void keep(String key, String fingerprint, ContentCachingResponseWrapper answer) {
        jdbc.update(
                """
                insert into idempotency_key (who, key, fingerprint, status, content_type, location, body)
                values (?, ?, ?, ?, ?, ?, ?)""",
                user.name(),
                key,
                fingerprint,
                answer.getStatus(),
                answer.getContentType(),
                answer.getHeader(HttpHeaders.LOCATION),
                answer.getContentAsByteArray());
    }

    @Override
    public String name() {
        return "forget-idempotency-keys";
    }

    @Override
    public Duration every() {
        return Duration.ofHours(6);
    }

    @Override
    public void run() {
        jdbc.update("delete from idempotency_key where answered_at < now() - interval '30 days'");
    }
}

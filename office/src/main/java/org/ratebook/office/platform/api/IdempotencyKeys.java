package org.ratebook.office.platform.api;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.tasks.RecurringJob;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** The requests that each caller has made under a key, and their answers. */
@Component
record IdempotencyKeys(JdbcClient jdbc, ActingUser user) implements RecurringJob {
    /** A request that was carried out, and its answer. */
    record Earlier(
            String fingerprint,
            int status,
            @Nullable String contentType,
            @Nullable String location,
            byte[] body) {}

    /** Takes the key until the transaction ends, unless another request has it. */
    boolean tryLock(String key) {
        return jdbc.sql("select pg_try_advisory_xact_lock(hashtextextended(?, hashtext(?)))")
                .params(key, "idempotency keys of " + user.name())
                .query(Boolean.class)
                .single();
    }

    Optional<Earlier> find(String key) {
        return jdbc.sql("select * from idempotency_key where who = ? and key = ?")
                .params(user.name(), key)
                .query(Earlier.class)
                .optional();
    }

    void keep(String key, String fingerprint, ContentCachingResponseWrapper answer) {
        jdbc.sql("""
                insert into idempotency_key (who, key, fingerprint, status, content_type, location, body)
                values (?, ?, ?, ?, ?, ?, ?)""")
                .params(user.name(), key, fingerprint, answer.getStatus())
                .param(answer.getContentType())
                .param(answer.getHeader(HttpHeaders.LOCATION))
                .param(answer.getContentAsByteArray())
                .update();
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
        jdbc.sql("delete from idempotency_key where answered_at < now() - interval '30 days'")
                .update();
    }
}

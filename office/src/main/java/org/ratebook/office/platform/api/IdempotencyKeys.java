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
class IdempotencyKeys implements RecurringJob {
    /** A request seen before. It has no status until it has been answered. */
    record Earlier(
            String fingerprint,
            @Nullable Integer status,
            @Nullable String contentType,
            @Nullable String location,
            byte @Nullable [] body) {}

    private final JdbcClient jdbc;
    private final ActingUser user;

    IdempotencyKeys(JdbcClient jdbc, ActingUser user) {
        this.jdbc = jdbc;
        this.user = user;
    }

    /** Empty if the key was free, and is now this request's. */
    Optional<Earlier> claim(String key, String fingerprint) {
        int claimed = jdbc.sql(
                        "insert into idempotency_key (who, key, fingerprint) values (?, ?, ?) on conflict do nothing")
                .params(user.name(), key, fingerprint)
                .update();
        if (claimed == 1) {
            return Optional.empty();
        }
        return jdbc.sql("select * from idempotency_key where who = ? and key = ?")
                .params(user.name(), key)
                .query(Earlier.class)
                .optional()
                .or(() -> claim(key, fingerprint));
    }

    void answered(String key, ContentCachingResponseWrapper response) {
        jdbc.sql(
                        "update idempotency_key set status = ?, content_type = ?, location = ?, body = ? where who = ? and key = ?")
                .param(response.getStatus())
                .param(response.getContentType())
                .param(response.getHeader(HttpHeaders.LOCATION))
                .param(response.getContentAsByteArray())
                .param(user.name())
                .param(key)
                .update();
    }

    void release(String key) {
        jdbc.sql("delete from idempotency_key where who = ? and key = ?")
                .params(user.name(), key)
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
        jdbc.sql("delete from idempotency_key where claimed_at < now() - interval '30 days'")
                .update();
    }
}

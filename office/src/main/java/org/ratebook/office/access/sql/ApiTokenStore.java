package org.ratebook.office.access.sql;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ratebook.office.access.ApiToken;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The table of API tokens. */
@Component
public record ApiTokenStore(SqlClient jdbc, ActingUser user, OfficeClock clock) {
    public List<ApiToken> all() {
        return jdbc.list(ApiToken.class, "select * from api_token order by revoked, name");
    }

    /** False if the name is taken. */
    public boolean add(String name, Role role, String secret) {
        return jdbc.update("""
                insert into api_token (name, role, digest, created_by, created_at) values (?, ?, ?, ?, ?)
                on conflict (name) do nothing""", name, role, Secrets.digest(secret), user.name(), clock.now()) > 0;
    }

    /** False if there is no such token. */
    public boolean revoke(String name) {
        return jdbc.update("update api_token set revoked = true where name = ?", name) > 0;
    }

    public Optional<ApiToken> findActive(String secret) {
        return jdbc.find(
                ApiToken.class, "select * from api_token where digest = ? and not revoked", Secrets.digest(secret));
    }

    public void markUsed(ApiToken token, Instant now) {
        jdbc.update("update api_token set used_at = ? where id = ?", now, token.id());
    }
}

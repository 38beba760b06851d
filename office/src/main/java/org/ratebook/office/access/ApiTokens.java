package org.ratebook.office.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.rules.UserNames;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** API tokens. Each has a role of its own, and only a digest of its secret is kept. */
@Service
public class ApiTokens {
    private final SqlClient jdbc;
    private final ActingUser user;
    private final OfficeClock clock;
    private final ChangeLog changes;

    ApiTokens(SqlClient jdbc, ActingUser user, OfficeClock clock, ChangeLog changes) {
        this.jdbc = jdbc;
        this.user = user;
        this.clock = clock;
        this.changes = changes;
    }

    public List<ApiToken> all() {
        return jdbc.list(ApiToken.class, "select * from api_token order by revoked, name");
    }

    /** Returns the secret, which cannot be had again. */
    @Transactional
    public String create(String typedName, Role role) {
        String name = UserNames.checked(typedName);
        String secret = "ratebook_" + Secrets.random(30);
        int added = jdbc.update("""
                insert into api_token (name, role, digest, created_by, created_at) values (?, ?, ?, ?, ?)
                on conflict (name) do nothing""", name, role, Secrets.digest(secret), user.name(), clock.now());
        if (added == 0) {
            throw new Refusal(new Problem("name", "There is or was a token \"" + name + "\".", "Choose another name."));
        }
        changes.record("token", name, "Created as " + Words.of(role));
        return secret;
    }

    @Transactional
    public void revoke(String typedName) {
        String name = UserNames.normalize(typedName);
        if (jdbc.update("update api_token set revoked = true where name = ?", name) == 0) {
            throw new NotFound("Token \"" + name + "\"");
        }
        changes.record("token", name, "Revoked");
    }

    public Optional<ApiToken> use(String secret) {
        Optional<ApiToken> found = jdbc.find(
                ApiToken.class, "select * from api_token where digest = ? and not revoked", Secrets.digest(secret));
        Instant now = clock.now();
        // To the minute, so that a busy caller's requests do not queue to write one row.
        found.filter(token -> token.usedAt() == null || token.usedAt().isBefore(now.minusSeconds(60)))
                .ifPresent(token -> jdbc.update("update api_token set used_at = ? where id = ?", now, token.id()));
        return found;
    }
}

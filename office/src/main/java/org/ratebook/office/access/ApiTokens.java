package org.ratebook.office.access;

import java.time.Instant;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.rules.UserNames;
import org.ratebook.office.access.sql.ApiTokenStore;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** API tokens. Each has a role of its own, and only a digest of its secret is kept. */
@Service
public class ApiTokens {
    private final OfficeClock clock;
    private final ChangeLog changes;
    private final ApiTokenStore store;

    ApiTokens(OfficeClock clock, ChangeLog changes, ApiTokenStore store) {
        this.clock = clock;
        this.changes = changes;
        this.store = store;
    }

    /** Returns the secret, which cannot be retrieved later. */
    @Transactional
    public String create(String typedName, Role role) {
        String name = UserNames.checked(typedName);
        String secret = "ratebook_" + Secrets.random(30);
        if (!store.add(name, role, secret)) {
            throw new Refusal(new Problem("name", "There is or was a token \"" + name + "\".", "Choose another name."));
        }
        changes.record("token", name, "Created as " + Words.of(role));
        return secret;
    }

    @Transactional
    public void revoke(String typedName) {
        String name = UserNames.normalize(typedName);
        if (!store.revoke(name)) {
            throw new NotFound("Token \"" + name + "\"");
        }
        changes.record("token", name, "Revoked");
    }

    public Optional<ApiToken> use(String secret) {
        Optional<ApiToken> found = store.findActive(secret);
        Instant now = clock.now();
        // Recorded once a minute at most, so that a busy caller's requests do not queue to write one row.
        found.filter(token -> token.usedAt() == null || token.usedAt().isBefore(now.minusSeconds(60)))
                .ifPresent(token -> store.markUsed(token, now));
        return found;
    }
}

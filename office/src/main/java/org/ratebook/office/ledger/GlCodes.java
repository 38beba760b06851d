package org.ratebook.office.ledger;

import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.ledger.sql.GlCodeStore;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The city's chart of accounts. A change applies to every report made afterwards, past entries included. */
@Service
public class GlCodes {
    private final ChangeLog changes;
    private final GlCodeStore store;

    GlCodes(ChangeLog changes, GlCodeStore store) {
        this.changes = changes;
        this.store = store;
    }

    /** The city's code and title for a general-ledger account and, unless they have their own, those under it. */
    public record GlCode(String glAccount, String code, String title) {}

    /** The code that applies to an account, and whether the city set it on that account and not on a parent. */
    public record GlCoding(GlCode takes, boolean configured) {}

    public enum Change {
        ADDED,
        CHANGED,
        UNCHANGED
    }

    @Transactional
    public Change set(GlCode code) {
        if (!store.exists(code.glAccount())) {
            List<String> standard = store.standardAccounts();
            throw new Refusal(List.of(new Problem(
                    "glAccount",
                    "There is no general-ledger account \"" + code.glAccount() + "\".",
                    "Use one of " + String.join(", ", standard) + ", or a sub-account such as revenue:BOOK.")));
        }
        Optional<GlCode> before = store.find(code.glAccount());
        if (before.filter(code::equals).isPresent()) {
            return Change.UNCHANGED;
        }
        store.set(code);
        changes.record("gl-code", code.glAccount(), "Set the code to " + code.code() + " (" + code.title() + ")");
        return before.isEmpty() ? Change.ADDED : Change.CHANGED;
    }

    /** Goes back to the parent's code, or the standard one. */
    @Transactional
    public void clear(String glAccount) {
        if (store.delete(glAccount)) {
            changes.record("gl-code", glAccount, "Removed the city's own code");
        }
    }
}

package org.ratebook.office.ledger;

import java.util.List;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The city's chart of accounts. A change applies to every report made afterwards, past entries included. */
@Service
public class GlCodes {
    private final SqlClient jdbc;
    private final ChangeLog changes;

    GlCodes(SqlClient jdbc, ChangeLog changes) {
        this.jdbc = jdbc;
        this.changes = changes;
    }

    /** The city's code and title for a general-ledger account and, unless they have their own, those under it. */
    public record GlCode(String glAccount, String code, String title) {}

    /** The code that an account takes, and whether the city set it on that very account. */
    public record GlCoding(GlCode takes, boolean configured) {}

    public enum Change {
        ADDED,
        CHANGED,
        UNCHANGED
    }

    public List<GlCoding> all() {
        return jdbc.list(
                GlCoding.class,
                "select * from gl_coding order by split_part(gl_account, ':', 1), gl_account collate \"C\"");
    }

    @Transactional
    public Change set(GlCode code) {
        if (jdbc.sql("select code from ledger_gl_code_of(:glAccount)")
                .paramSource(code)
                .query(String.class)
                .list()
                .isEmpty()) {
            List<String> standard = jdbc.sql("select gl_account from gl_chart where gl_account !~ ':' order by 1")
                    .query((row, number) -> row.getString(1))
                    .list();
            throw new Refusal(List.of(new Problem(
                    "glAccount",
                    "There is no general-ledger account \"" + code.glAccount() + "\".",
                    "Use one of " + String.join(", ", standard) + ", or a sub-account such as revenue:BOOK.")));
        }
        List<GlCode> before = jdbc.sql("select * from gl_code where gl_account = :glAccount")
                .paramSource(code)
                .query(GlCode.class)
                .list();
        if (before.contains(code)) {
            return Change.UNCHANGED;
        }
        jdbc.sql("""
                        insert into gl_code (gl_account, code, title) values (:glAccount, :code, :title)
                        on conflict (gl_account) do update set code = excluded.code, title = excluded.title""").paramSource(code).update();
        changes.record("gl-code", code.glAccount(), "Set the code to " + code.code() + " (" + code.title() + ")");
        return before.isEmpty() ? Change.ADDED : Change.CHANGED;
    }

    /** Goes back to the parent's code, or the standard one. */
    @Transactional
    public void clear(String glAccount) {
        if (jdbc.update("delete from gl_code where gl_account = ?", glAccount) > 0) {
            changes.record("gl-code", glAccount, "Removed the city's own code");
        }
    }
}

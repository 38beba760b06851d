package org.ratebook.office.ledger.sql;

import java.util.List;
import java.util.Optional;
import org.ratebook.office.ledger.GlCodes.GlCode;
import org.ratebook.office.ledger.GlCodes.GlCoding;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The standard chart of accounts, and the city's codes for it. */
@Component
public record GlCodeStore(SqlClient jdbc) {
    public List<GlCoding> all() {
        return jdbc.list(
                GlCoding.class,
                "select * from gl_coding order by split_part(gl_account, ':', 1), gl_account collate \"C\"");
    }

    /** Whether this is a standard account or is under one. */
    public boolean exists(String glAccount) {
        return !jdbc.list(String.class, "select code from ledger_gl_code_of(?)", glAccount)
                .isEmpty();
    }

    public List<String> standardAccounts() {
        return jdbc.list(String.class, "select gl_account from gl_chart where gl_account !~ ':' order by 1");
    }

    public Optional<GlCode> find(String glAccount) {
        return jdbc.find(GlCode.class, "select * from gl_code where gl_account = ?", glAccount);
    }

    public void set(GlCode code) {
        jdbc.sql("""
                        insert into gl_code (gl_account, code, title) values (:glAccount, :code, :title)
                        on conflict (gl_account) do update set code = excluded.code, title = excluded.title""").paramSource(code).update();
    }

    public boolean delete(String glAccount) {
        return jdbc.update("delete from gl_code where gl_account = ?", glAccount) > 0;
    }
}

package org.ratebook.office.testing;

import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.security.crypto.bcrypt.BCrypt;

/** Puts users and tokens straight into their tables, which is quick and leaves the change log empty. */
public final class Staff {
    public static final String PASSWORD = "a password for tests";

    private static final String CHEAP_HASH = "{bcrypt}" + BCrypt.hashpw(PASSWORD, BCrypt.gensalt(4));

    private Staff() {}

    /** Returns the user's name, which is the role's. */
    public static String add(SqlClient jdbc, Role role) {
        jdbc.sql(
                        "insert into staff_user (name, full_name, role, password_hash) values (?, ?, ?, ?) on conflict do nothing")
                .params(role, "Test " + Words.label(role), role, CHEAP_HASH)
                .update();
        return Words.of(role);
    }

    static String addToken(SqlClient jdbc, Role role) {
        String secret = Secrets.random(30);
        jdbc.sql("insert into api_token (name, role, digest, created_by, created_at) values (?, ?, ?, 'test', now())")
                .params(role, role, Secrets.digest(secret))
                .update();
        return secret;
    }
}

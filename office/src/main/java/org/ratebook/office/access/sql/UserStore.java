package org.ratebook.office.access.sql;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.access.NewUser;
import org.ratebook.office.access.User;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The table of staff users. Names are given in their normalized form. */
@Component
public record UserStore(SqlClient jdbc) {
    public record SignInState(User user, String passwordHash, int failures) {}

    public List<User> all() {
        return jdbc.list(User.class, "select * from staff_user order by not enabled, name");
    }

    public Optional<User> find(String name) {
        return jdbc.find(User.class, "select * from staff_user where name = ?", name);
    }

    public boolean hasAdministrator() {
        return jdbc.one(
                Boolean.class, "select exists (select from staff_user where enabled and role = ?)", Role.ADMINISTRATOR);
    }

    /** Empty if the name is taken. */
    public Optional<User> add(String name, NewUser user, String hash) {
        return jdbc.find(User.class, """
                insert into staff_user (name, full_name, role, password_hash, must_change) values (?, ?, ?, ?, ?)
                on conflict (name) do nothing returning *""", name, user.fullName(), user.role(), hash, user.mustChange());
    }

    /** Disabling also ends the user's sessions for good, so that enabling the user again revives none. */
    public void update(long id, String fullName, Role role, boolean enabled) {
        jdbc.update("""
                update staff_user set full_name = ?, role = ?, enabled = ?, password_version = password_version + ?
                where id = ?""", fullName, role, enabled, enabled ? 0 : 1, id);
    }

    public User setPassword(long id, String hash, boolean mustChange) {
        return jdbc.one(User.class, """
                update staff_user set password_hash = ?, must_change = ?, password_version = password_version + 1,
                                      failures = 0, locked_until = null
                where id = ? returning *""", hash, mustChange, id);
    }

    /** Locks the user out until then, or unlocks with null. Either way the count of wrong passwords starts again. */
    public void setLockedUntil(long id, @Nullable Instant until) {
        jdbc.update("update staff_user set failures = 0, locked_until = ? where id = ?", until, id);
    }

    public Optional<SignInState> lockForSignIn(String name) {
        return jdbc.find(SignInState.class, "select * from staff_user where name = ? for update", name);
    }

    public void recordSignIn(long id, Instant now) {
        jdbc.update("update staff_user set failures = 0, locked_until = null, signed_in_at = ? where id = ?", now, id);
    }

    public void countFailure(long id) {
        jdbc.update("update staff_user set failures = failures + 1 where id = ?", id);
    }
}

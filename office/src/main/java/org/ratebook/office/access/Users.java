package org.ratebook.office.access;

import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.rules.UserNames;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The office's staff. Every change is logged, and takes effect on a user's next request. */
@Service
public class Users {
    private final SqlClient jdbc;
    private final Locks locks;
    private final ChangeLog changes;

    Users(SqlClient jdbc, Locks locks, ChangeLog changes) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.changes = changes;
    }

    public List<User> all() {
        return jdbc.list(User.class, "select * from staff_user order by not enabled, name");
    }

    public Optional<User> find(String name) {
        return jdbc.find(User.class, "select * from staff_user where name = ?", UserNames.normalize(name));
    }

    public User get(String name) {
        return find(name).orElseThrow(() -> new NotFound("User \"" + name + "\""));
    }

    public boolean hasAdministrator() {
        return jdbc.one(
                Boolean.class, "select exists (select from staff_user where enabled and role = ?)", Role.ADMINISTRATOR);
    }

    @Transactional
    public User add(NewUser user) {
        String name = UserNames.checked(user.name());
        User added = jdbc.find(
                        User.class,
                        """
                insert into staff_user (name, full_name, role, password_hash, must_change) values (?, ?, ?, ?, ?)
                on conflict (name) do nothing returning *""",
                        name,
                        user.fullName(),
                        user.role(),
                        Passwords.hash(user.password(), name),
                        user.mustChange())
                .orElseThrow(() -> new Refusal(
                        new Problem("name", "There is already a user \"" + name + "\".", "Choose another name.")));
        changes.record("user", name, "Added as " + Words.of(user.role()));
        return added;
    }

    @Transactional
    public User addFirstAdministrator(String name, String fullName, String password) {
        locks.hold("administrators");
        if (hasAdministrator()) {
            throw new Refusal("This office already has an administrator.", "Sign in.");
        }
        return add(new NewUser(name, fullName, Role.ADMINISTRATOR, password, false));
    }

    /** @throws Refusal if it would leave the office without an administrator */
    @Transactional
    public void change(String name, String fullName, Role role, boolean enabled) {
        locks.hold("administrators");
        User before = get(name);
        // Disabling also ends the user's sessions for good, so that enabling them again revives none.
        jdbc.update("""
                update staff_user set full_name = ?, role = ?, enabled = ?, password_version = password_version + ?
                where id = ?""", fullName, role, enabled, enabled ? 0 : 1, before.id());
        if (before.enabled() && before.role() == Role.ADMINISTRATOR && !hasAdministrator()) {
            throw new Refusal(
                    before.name() + " is the only administrator.", "Make someone else an administrator first.");
        }
        if (!fullName.equals(before.fullName())) {
            changes.record(
                    "user",
                    before.name(),
                    "Changed the full name from %s to %s".formatted(before.fullName(), fullName));
        }
        if (role != before.role()) {
            changes.record(
                    "user",
                    before.name(),
                    "Changed the role from %s to %s".formatted(Words.of(before.role()), Words.of(role)));
        }
        if (enabled != before.enabled()) {
            changes.record("user", before.name(), enabled ? "Enabled" : "Disabled");
        }
    }

    /** Also unlocks the user, and ends their sessions. */
    @Transactional
    public User setPassword(String name, String password, boolean mustChange) {
        User user = get(name);
        changes.record("user", user.name(), mustChange ? "Set a temporary password" : "Changed the password");
        return jdbc.one(User.class, """
                update staff_user set password_hash = ?, must_change = ?, password_version = password_version + 1,
                                      failures = 0, locked_until = null
                where id = ? returning *""", Passwords.hash(password, user.name()), mustChange, user.id());
    }

    @Transactional
    public void unlock(String name) {
        User user = get(name);
        jdbc.update("update staff_user set failures = 0, locked_until = null where id = ?", user.id());
        changes.record("user", user.name(), "Unlocked");
    }
}

package org.ratebook.office.access;

import java.util.List;
import java.util.Optional;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.access.rules.UserNames;
import org.ratebook.office.access.sql.UserStore;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The office's staff. Every change is logged, and takes effect on a user's next request. */
@Service
public class Users {
    private final Locks locks;
    private final ChangeLog changes;
    private final UserStore store;

    Users(Locks locks, ChangeLog changes, UserStore store) {
        this.locks = locks;
        this.changes = changes;
        this.store = store;
    }

    public List<User> all() {
        return store.all();
    }

    public Optional<User> find(String name) {
        return store.find(UserNames.normalize(name));
    }

    public User get(String name) {
        return find(name).orElseThrow(() -> new NotFound("User \"" + name + "\""));
    }

    public boolean hasAdministrator() {
        return store.hasAdministrator();
    }

    @Transactional
    public User add(NewUser user) {
        String name = UserNames.checked(user.name());
        User added = store.add(name, user, Passwords.hash(user.password(), name))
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
        store.update(before.id(), fullName, role, enabled);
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
        return store.setPassword(user.id(), Passwords.hash(password, user.name()), mustChange);
    }

    @Transactional
    public void unlock(String name) {
        User user = get(name);
        store.setLockedUntil(user.id(), null);
        changes.record("user", user.name(), "Unlocked");
    }
}

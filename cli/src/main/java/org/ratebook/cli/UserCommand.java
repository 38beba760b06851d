package org.ratebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.formats.table.CsvOutput;
import org.ratebook.office.Office;
import org.ratebook.office.access.NewUser;
import org.ratebook.office.access.Passwords;
import org.ratebook.office.access.User;
import org.ratebook.office.access.Users;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "user", description = "Manage the staff who can sign in.")
final class UserCommand {
    static final String ROLES = "clerk, cashier, manager, auditor or administrator.";

    @Spec
    CommandSpec spec;

    /** A password is never an argument, which other users of the machine could see. */
    static final class PasswordOptions {
        @Option(
                names = "--password-stdin",
                description = "Read the password from standard input. Otherwise a temporary one is made and printed.")
        boolean fromInput;

        String password() throws IOException {
            return fromInput
                    ? requireNonNullElse(new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "")
                    : Passwords.generate();
        }
    }

    @Command(description = "List the users, as CSV.")
    void list(@Mixin DatabaseOptions database) {
        try (Office office = database.open()) {
            var csv = new CsvOutput(spec.commandLine().getOut());
            csv.row("user", "full_name", "role", "enabled", "signed_in");
            for (User user : office.get(Users.class).all()) {
                csv.row(user.name(), user.fullName(), user.role(), user.enabled(), user.signedInAt());
            }
            csv.flush();
        }
    }

    @Command(description = "Add a user.")
    void add(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--role", required = true, paramLabel = "ROLE", description = ROLES) String role,
            @Option(names = "--full-name", paramLabel = "TEXT") @Nullable String fullName,
            @Mixin PasswordOptions secret,
            @Mixin DatabaseOptions database)
            throws IOException {
        var user = new NewUser(
                name,
                requireNonNullElse(fullName, name),
                Words.parse(Role.class, role),
                secret.password(),
                !secret.fromInput);
        try (Office office = database.open()) {
            report("Added", office.get(Users.class).add(user), user.password());
        }
    }

    @Command(description = "Give a user a new password, unlock them and end their sessions.")
    void reset(
            @Parameters(paramLabel = "NAME") String name,
            @Mixin PasswordOptions secret,
            @Mixin DatabaseOptions database)
            throws IOException {
        String password = secret.password();
        try (Office office = database.open()) {
            report("Reset", office.get(Users.class).setPassword(name, password, !secret.fromInput), password);
        }
    }

    @Command(description = "Change a user's role, or whether they may sign in.")
    void change(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--role", paramLabel = "ROLE", description = ROLES) @Nullable String role,
            @Option(names = "--enabled", arity = "1", paramLabel = "true|false") @Nullable Boolean enabled,
            @Mixin DatabaseOptions database) {
        try (Office office = database.open()) {
            Users users = office.get(Users.class);
            User user = users.get(name);
            users.change(
                    name,
                    user.fullName(),
                    role == null ? user.role() : Words.parse(Role.class, role),
                    requireNonNullElse(enabled, user.enabled()));
            spec.commandLine().getOut().println("Changed " + user.name() + ".");
        }
    }

    private void report(String done, User user, String password) {
        spec.commandLine()
                .getOut()
                .println(
                        done + " " + user.name() + "." + (user.mustChange() ? " Temporary password: " + password : ""));
    }
}

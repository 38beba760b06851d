package org.ratebook.cli;

import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.office.Office;
import org.ratebook.office.access.ApiTokens;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "token", description = "Manage API tokens.")
final class TokenCommand {
    @Spec
    CommandSpec spec;

    @Command(description = "Create a token and print it. It cannot be shown again.")
    void add(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--role", required = true, paramLabel = "ROLE", description = UserCommand.ROLES)
                    String role,
            @Mixin DatabaseOptions database) {
        try (Office office = database.open()) {
            spec.commandLine()
                    .getOut()
                    .println(office.get(ApiTokens.class).create(name, Words.parse(Role.class, role)));
        }
    }

    @Command(description = "Make a token stop working.")
    void revoke(@Parameters(paramLabel = "NAME") String name, @Mixin DatabaseOptions database) {
        try (Office office = database.open()) {
            office.get(ApiTokens.class).revoke(name);
            spec.commandLine().getOut().println("Revoked " + name + ".");
        }
    }
}

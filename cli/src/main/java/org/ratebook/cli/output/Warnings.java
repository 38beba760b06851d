package org.ratebook.cli.output;

import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** Writes warnings to standard error, with a fixed prefix that a script can look for. */
public record Warnings(CommandSpec command) implements Consumer<String> {
    @Override
    public void accept(String warning) {
        command.commandLine().getErr().println("Warning: " + warning);
    }
}

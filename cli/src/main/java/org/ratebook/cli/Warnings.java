package org.ratebook.cli;

import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** Writes what did not stop a command to standard error, in one form that a script can look for. */
record Warnings(CommandSpec command) implements Consumer<String> {
    @Override
    public void accept(String warning) {
        command.commandLine().getErr().println("Warning: " + warning);
    }
}

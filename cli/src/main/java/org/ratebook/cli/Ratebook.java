package org.ratebook.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code ratebook} command. */
@Command(name = "ratebook", mixinStandardHelpOptions = true)
public final class Ratebook {
    private static final List<Class<?>> COMMANDS = List.of(
            // In the order that the help lists them.
            CommandLine.HelpCommand.class);

    private Ratebook() {}

    public static void main(String[] arguments) {
        var line = new CommandLine(new Ratebook());
        COMMANDS.forEach(line::addSubcommand);
        System.exit(line.execute(arguments));
    }
}

package org.ratebook.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print tab completion for bash or zsh: source <(ratebook completion)")
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        CommandLine everything = new CommandLine(CommandSpec.create().name("ratebook"));
        Ratebook.commands().forEach(everything::addSubcommand);
        spec.commandLine().getOut().print(AutoComplete.bash("ratebook", everything));
    }
}

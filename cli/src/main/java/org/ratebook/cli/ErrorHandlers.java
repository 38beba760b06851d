package org.ratebook.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ratebook.engine.Refusal;
import org.ratebook.office.platform.database.Outages;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. Only a fault of the program shows a stack trace. */
final class ErrorHandlers {
    private ErrorHandlers() {}

    static int misuse(ParameterException misuse, String[] arguments) {
        CommandLine command = misuse.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(misuse.getCause() instanceof Refusal refusal ? refusal.getMessage() : misuse.getMessage());
        UnmatchedArgumentException.printSuggestions(misuse, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    static int failure(Exception failure, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        // A refusal raised while the office starts, or on another thread, arrives wrapped.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal) {
                err.println(cause.getMessage());
                return ExitCode.USAGE;
            }
        }
        if (failure instanceof CancellationException) {
            err.println(failure.getMessage() + " A server will finish it, or you can run the command again.");
            return ExitCode.SOFTWARE;
        }
        Optional<String> outage = Outages.reason(failure);
        if (outage.isPresent()) {
            err.println("The database failed before the command ended: " + outage.get());
            err.println("Run the command again when the database is back.");
            return ExitCode.SOFTWARE;
        }
        err.println("Ratebook failed. If the cause below is not on your side, please report it.");
        failure.printStackTrace(err);
        return ExitCode.SOFTWARE;
    }
}

package org.ratebook.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.cli.options.ServerOptions;
import org.ratebook.office.Office;
import org.ratebook.office.access.FirstAdministrator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Serve the office's pages and API, and run its recurring jobs.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Mixin
    ServerOptions server;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        try (Office office = server.serve(database.location())) {
            out.println("Ratebook is ready at " + office.address());
            office.get(FirstAdministrator.class)
                    .setUpPath()
                    .ifPresent(path -> out.println("Create the first administrator at " + office.address() + path));
            out.flush();
            office.runUntilClosed();
        }
        return 0;
    }
}

package org.ratebook.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ratebook.cli.options.DatabaseOptions;
import org.ratebook.cli.options.ServerOptions;
import org.ratebook.office.Office;
import org.ratebook.office.demo.Demo;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description =
                "Serve an invented town with 13 months of history. It is thrown away at the end, unless --data or --db says where to keep it.")
final class DemoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DatabaseOptions database;

    @Mixin
    ServerOptions server;

    private volatile @Nullable Office open;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<DatabaseLocation> given = database.given();
        DatabaseLocation location = given.isPresent() ? given.get() : scratch();
        List<Demo.SignIn> signIns;
        Optional<Demo.SignIn> customer;
        try (Office office = Office.open(location)) {
            open = office;
            Demo demo = office.get(Demo.class);
            if (!demo.isBuilt()) {
                spec.commandLine().getErr().println("Building the demo town, and billing its last 13 months...");
                demo.build(office.get(OfficeClock.class).today(), Progress.NONE);
            }
            signIns = demo.signIns();
            customer = demo.customerSignIn();
        }
        try (Office office = server.serve(location)) {
            open = office;
            announce(office, signIns, customer, location);
            office.runUntilClosed();
        }
        return 0;
    }

    private void announce(
            Office office, List<Demo.SignIn> signIns, Optional<Demo.SignIn> customer, DatabaseLocation location) {
        PrintWriter out = spec.commandLine().getOut();
        out.println("The demo is ready at " + office.address());
        out.println("Its people, businesses and rate factors are invented. A cycle is waiting to be billed.");
        out.printf("%n  %-15s %s%n", "User", "Password");
        signIns.forEach(signIn -> out.printf("  %-15s %s%n", signIn.name(), signIn.password()));
        customer.ifPresent(signIn -> out.printf(
                "%nA customer signs in at %s%n  %s  %s%n",
                office.address().resolve("/portal"), signIn.name(), signIn.password()));
        out.println();
        if (location instanceof DatabaseLocation.Folder folder) {
            out.println("Other commands reach it with --data " + folder.path());
        }
        out.println("Press Ctrl-C to stop.");
        out.flush();
    }

    /** A temporary folder, deleted at exit after its database has stopped. */
    private DatabaseLocation scratch() throws IOException {
        Path folder = Files.createTempDirectory("ratebook-demo-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            Optional.ofNullable(open).ifPresent(Office::close);
            FileSystemUtils.deleteRecursively(folder.toFile());
        }));
        return new DatabaseLocation.Folder(folder);
    }
}

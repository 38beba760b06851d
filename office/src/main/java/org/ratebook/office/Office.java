package org.ratebook.office;

import java.net.URI;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.ratebook.office.platform.database.Database;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.tasks.RecurringJobs;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * An open office: its database, migrated, and its services. Services are made when first asked for, so a command pays
 * only for what it uses. Closing it, or ending the process in an orderly way, releases the database.
 */
public final class Office implements AutoCloseable {
    private static final int DATABASE_CHECK_SECONDS = 2;

    private final Database database;
    private final ConfigurableApplicationContext context;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread closeOnExit = new Thread(this::release, "office-exit");

    private Office(Database database, ConfigurableApplicationContext context) {
        this.database = database;
        this.context = context;
        Runtime.getRuntime().addShutdownHook(closeOnExit);
    }

    /** Opens the office without pages or API. */
    public static Office open(DatabaseLocation location) {
        return start(location, Wiring::withoutWeb);
    }

    /** Opens the office with its pages and API. Port 0 takes any free port. */
    public static Office serve(DatabaseLocation location, String host, int port) {
        return start(location, database -> Wiring.withWeb(database, host, port));
    }

    private static Office start(DatabaseLocation location, Function<Database, ConfigurableApplicationContext> wiring) {
        Database database = Database.open(location);
        try {
            return new Office(database, wiring.apply(database));
        } catch (RuntimeException failure) {
            database.close();
            throw failure;
        }
    }

    public <T> T get(Class<T> service) {
        return context.getBean(service);
    }

    /** Every extension of a kind, in {@code @Order}. */
    public <T> List<T> all(Class<T> extension) {
        return context.getBeanProvider(extension).orderedStream().toList();
    }

    /** Where a browser on this machine finds the pages. Only for an office that serves them. */
    public URI address() {
        var environment = context.getEnvironment();
        String host = environment.getRequiredProperty("server.address");
        boolean everyAddress = host.equals("0.0.0.0") || host.equals("::");
        return UriComponentsBuilder.newInstance()
                .scheme("http")
                .host(everyAddress ? "localhost" : host.contains(":") ? "[" + host + "]" : host)
                .port(environment.getRequiredProperty("local.server.port"))
                .build()
                .toUri();
    }

    /** Runs the recurring jobs and keeps an embedded database going, until the office is closed. */
    public void runUntilClosed() throws InterruptedException {
        get(RecurringJobs.class).start();
        while (!closed.await(DATABASE_CHECK_SECONDS, TimeUnit.SECONDS)) {
            database.revive();
        }
    }

    @Override
    public void close() {
        release();
        try {
            Runtime.getRuntime().removeShutdownHook(closeOnExit);
        } catch (IllegalStateException alreadyExiting) {
            // Shutdown has begun, so the hook is already running and has nothing left to do.
        }
    }

    private synchronized void release() {
        if (closed.getCount() > 0) {
            try (database) {
                context.close();
            } finally {
                closed.countDown();
            }
        }
    }
}

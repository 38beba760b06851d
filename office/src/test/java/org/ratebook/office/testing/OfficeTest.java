package org.ratebook.office.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.ratebook.formats.table.DateOrder;
import org.ratebook.office.Office;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.audit.Audit;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.Exports;
import org.ratebook.office.platform.files.ImportFile;
import org.ratebook.office.platform.files.ImportResult;
import org.ratebook.office.platform.files.Imports;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.util.function.SingletonSupplier;

/** A test of the shared office. It starts with empty tables and the real date, and has its fields autowired. */
@Tag("slow")
public abstract class OfficeTest {
    @Autowired
    protected SqlClient jdbc;

    @Autowired
    protected OfficeClock clock;

    private final Map<Role, Visitor> staff = new EnumMap<>(Role.class);

    @BeforeEach
    final void emptyTheOffice() {
        office().get(AutowiredAnnotationBeanPostProcessor.class).processInjection(this);
        clock.release();
        TestOffice.empty(jdbc);
    }

    protected static Office office() {
        return TestOffice.get();
    }

    /** Holds the office's clock on a date. */
    protected LocalDate today(String date) {
        clock.set(LocalDate.parse(date));
        return clock.today();
    }

    /** A signed-in user named after the role. Their requests to the API carry a token of the same role. */
    protected Visitor as(Role role) {
        return staff.computeIfAbsent(role, this::signIn);
    }

    /** Someone who has not signed in, with cookies of their own. */
    protected Visitor visitor() {
        return new Visitor(office().address(), () -> null);
    }

    private Visitor signIn(Role role) {
        String name = Staff.add(jdbc, role);
        var token = SingletonSupplier.of(() -> Staff.addToken(jdbc, role));
        var visitor = new Visitor(office().address(), token);
        visitor.signInWhenNeeded(name, Staff.PASSWORD);
        return visitor;
    }

    /** Imports text as a file named after its kind, such as "reads.csv". */
    protected ImportResult importText(String kind, String text) {
        return importText(kind, text, false);
    }

    protected static ImportResult importText(String kind, String text, boolean dryRun) {
        try {
            Path file = Files.writeString(Files.createTempFile(kind, ".csv"), text);
            try {
                var input = new ImportFile(kind + ".csv", file, DateOrder.DETECT, Progress.NONE);
                return office().get(Imports.class).load(kind, input, dryRun).result();
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    protected String exportText(String kind) {
        var text = new StringWriter();
        office().get(Exports.class).write(kind, text);
        return text.toString();
    }

    protected void assertAuditClean() {
        assertThat(office().get(Audit.class).run())
                .filteredOn(finding -> !finding.holds())
                .isEmpty();
    }

    /** Runs the same work on several threads that start together, and returns what each gave. */
    protected static <T> List<T> atOnce(int times, Callable<T> work) {
        ExecutorService threads = Executors.newFixedThreadPool(times);
        var start = new CyclicBarrier(times);
        Callable<T> together = () -> {
            start.await();
            return work.call();
        };
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(Collections.nCopies(times, together))) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException | ExecutionException failure) {
            throw new AssertionError(failure);
        } finally {
            threads.shutdownNow();
        }
    }
}

package org.ratebook.office.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.ratebook.office.Office;
import org.ratebook.office.platform.database.DatabaseLocation;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.database.TestDatabase;
import org.ratebook.office.platform.tasks.Tasks;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/**
 * The one office that the tests of a process share: the real server on a real PostgreSQL. The cluster is kept under {@code target}
 * between runs, which saves creating it; each run starts from an empty database.
 */
@Configuration(proxyBeanMethods = false)
public class TestOffice {
    static final String ACCESSIBILITY_CHECKER = "/assets/axe.js";

    private static final String FORK = System.getProperty("ratebook.fork", "");

    private static Office office;

    /** Tasks have ended by the time the request that started them is answered. */
    @Bean(Tasks.EXECUTOR)
    Executor inlineTasks() {
        return Runnable::run;
    }

    /** Served, and not sent with each check, so that the browser keeps it compiled from page to page. */
    @Bean
    RouterFunction<ServerResponse> accessibilityChecker() {
        return RouterFunctions.route()
                .GET(
                        ACCESSIBILITY_CHECKER,
                        request -> ServerResponse.ok()
                                .cacheControl(CacheControl.maxAge(Duration.ofHours(1)))
                                .contentType(MediaType.valueOf("text/javascript;charset=UTF-8"))
                                .body(new ClassPathResource("axe.min.js")))
                .build();
    }

    public static synchronized Office get() {
        if (Boolean.getBoolean("ratebook.quickTests")) {
            throw new AssertionError("A test that opens the office must extend OfficeTest.");
        }
        if (office == null) {
            System.setProperty("ratebook.bank-key-file", "target/bank" + FORK + ".key");
            var location = new DatabaseLocation.Folder(Path.of("target", "test-database" + FORK));
            office = TestDatabase.emptied(location, () -> Office.serve(location, "127.0.0.1", 0));
        }
        return office;
    }

    /** Empties every table and restarts every sequence, past the triggers that keep some tables append-only. */
    static void empty(SqlClient jdbc) {
        jdbc.sql("""
                do $$ declare name text; begin
                    set local session_replication_role = replica;
                    for name in select oid::regclass::text from pg_class
                                where relkind = 'r' and relnamespace = 'public'::regnamespace
                                  and relname <> 'flyway_schema_history' and pg_relation_size(oid) > 0 loop
                        execute 'delete from ' || name;
                    end loop;
                    perform setval(format('%I', sequencename), start_value, false)
                    from pg_sequences where schemaname = 'public';
                end $$""").update();
    }
}

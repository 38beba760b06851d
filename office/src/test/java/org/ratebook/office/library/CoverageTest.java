package org.ratebook.office.library;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.book.Coverage;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** ShippedBooksTest checks an index's pointers into its book. This checks those into the program. */
class CoverageTest extends OfficeTest {
    private static final Pattern TEST_METHOD = Pattern.compile("(?m)^\\s+void (\\w+)\\(");
    private static final Pattern ABOUT_THE_ACCOUNT = Pattern.compile(
            "^terms\\.(billing\\.due|late-payment|returned-payments|shut-off|restoration|debts|plans|budget-billing|credit"
                    + "|deposits|disputes|fees\\.(collection|reconnection))|^rules\\..*(deposit|late-|returned-payment)");

    @Autowired
    Library library;

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping routes;

    @Test
    void everyTestThatAnIndexNamesExists() throws IOException {
        assertThat(pointersOutside(testsOf("engine", "formats", "office", "cli"), Coverage.Entry::tests))
                .isEmpty();
    }

    /** The engine can decide these rightly while the office never asks it, or gives it the wrong facts. */
    @Test
    void everyClauseOfCollectionsCreditAndDisputesNamesATestOfTheOffice() throws IOException {
        Set<String> ofOffice = testsOf("office");

        assertThat(library.ids().stream()
                        .flatMap(id -> Coverage.of(library.book(id)).entries().stream()
                                .filter(entry -> entry.by().stream().anyMatch(ABOUT_THE_ACCOUNT.asPredicate()))
                                .filter(entry -> entry.tests().stream().noneMatch(ofOffice::contains))
                                .map(entry -> id + ", " + entry.clause())))
                .isEmpty();
    }

    @Test
    void everyPageThatAnIndexNamesExists() {
        Set<String> pages = routes.getHandlerMethods().keySet().stream()
                .flatMap(route -> route.getPatternValues().stream())
                .collect(toSet());

        assertThat(pointersOutside(pages, Coverage.Entry::at)).isEmpty();
    }

    private static Set<String> testsOf(String... modules) throws IOException {
        Set<String> tests = new HashSet<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/test/java"))) {
                for (Path file : files.filter(path -> path.toString().endsWith("Test.java"))
                        .toList()) {
                    String type = file.getFileName().toString().replace(".java", "");
                    tests.add(type);
                    TEST_METHOD
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(method -> tests.add(type + "." + method.group(1)));
                }
            }
        }
        return tests;
    }

    private List<String> pointersOutside(Set<String> known, Function<Coverage.Entry, List<String>> pointers) {
        return library.ids().stream()
                .flatMap(id -> Coverage.of(library.book(id)).entries().stream()
                        .flatMap(entry -> pointers.apply(entry).stream()
                                .filter(pointer -> !known.contains(pointer))
                                .map(pointer -> id + ", " + entry.clause() + ": " + pointer)))
                .toList();
    }
}

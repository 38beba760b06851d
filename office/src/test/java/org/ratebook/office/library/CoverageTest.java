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

    @Autowired
    Library library;

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping routes;

    @Test
    void everyTestThatAnIndexNamesExists() throws IOException {
        Set<String> tests = new HashSet<>();
        for (String module : List.of("engine", "formats", "office", "cli")) {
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

        assertThat(pointersOutside(tests, Coverage.Entry::tests)).isEmpty();
    }

    @Test
    void everyPageThatAnIndexNamesExists() {
        Set<String> pages = routes.getHandlerMethods().keySet().stream()
                .flatMap(route -> route.getPatternValues().stream())
                .collect(toSet());

        assertThat(pointersOutside(pages, Coverage.Entry::at)).isEmpty();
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

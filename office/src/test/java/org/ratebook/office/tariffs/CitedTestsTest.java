package org.ratebook.office.tariffs;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.book.Coverage;
import org.ratebook.formats.book.Shelf;

/** The tests that the shipped books' indexes of clauses name. */
class CitedTestsTest {
    private static final Pattern TEST_METHOD = Pattern.compile("(?m)^\\s+void (\\w+)\\(");
    private static final Pattern ABOUT_THE_ACCOUNT = Pattern.compile(
            "^terms\\.(billing\\.due|late-payment|returned-payments|shut-off|restoration|debts|plans|budget-billing|credit"
                    + "|deposits|disputes|fees\\.(collection|reconnection))|^rules\\..*(deposit|late-|returned-payment)");

    private static final Map<String, Book> BOOKS =
            Shelf.standard().ids().stream().collect(toMap(id -> id, Shelf.standard()::open));

    @Test
    void everyTestThatAnIndexNamesExists() throws IOException {
        assertThat(pointersOutside(testsOf("engine", "formats", "office", "cli"), Coverage.Entry::tests))
                .isEmpty();
    }

    /** The engine can decide these rightly while the office never asks it, or gives it the wrong facts. */
    @Test
    void everyClauseOfCollectionsCreditAndDisputesNamesATestOfTheOffice() throws IOException {
        Set<String> ofOffice = testsOf("office");

        assertThat(BOOKS.keySet().stream()
                        .flatMap(id -> Coverage.of(BOOKS.get(id)).entries().stream()
                                .filter(entry -> entry.by().stream().anyMatch(ABOUT_THE_ACCOUNT.asPredicate()))
                                .filter(entry -> entry.tests().stream().noneMatch(ofOffice::contains))
                                .map(entry -> id + ", " + entry.clause())))
                .isEmpty();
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

    static List<String> pointersOutside(Set<String> known, Function<Coverage.Entry, List<String>> pointers) {
        return BOOKS.keySet().stream()
                .flatMap(id -> Coverage.of(BOOKS.get(id)).entries().stream()
                        .flatMap(entry -> pointers.apply(entry).stream()
                                .filter(pointer -> !known.contains(pointer))
                                .map(pointer -> id + ", " + entry.clause() + ": " + pointer)))
                .toList();
    }
}

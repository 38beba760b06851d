package org.ratebook.office.tariffs;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.book.Coverage;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Checks the pages that an index of clauses names. ShippedBooksTest and CitedTestsTest check its other pointers. */
class CoverageTest extends OfficeTest {
    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping routes;

    @Test
    void everyPageThatAnIndexNamesExists() {
        Set<String> pages = routes.getHandlerMethods().keySet().stream()
                .flatMap(route -> route.getPatternValues().stream())
                .collect(toSet());

        assertThat(CitedTestsTest.pointersOutside(pages, Coverage.Entry::at)).isEmpty();
    }
}

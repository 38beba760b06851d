package org.ratebook.office.platform.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.office.Office;
import org.ratebook.office.testing.OfficeTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class PromisedRoutesTest extends OfficeTest {
    private static final String API = "/api/v1";

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping mappings;

    @Test
    void everyPromisedRouteIsServedAndEveryNewOneIsListed() throws IOException {
        List<String> promised = new ClassPathResource("api-routes.txt")
                .getContentAsString(UTF_8)
                .lines()
                .filter(line -> line.startsWith("/"))
                .map(line -> line.split(" "))
                .flatMap(words -> Arrays.stream(words).skip(1).map(method -> method + " " + API + words[0]))
                .toList();
        List<String> served = mappings.getHandlerMethods().entrySet().stream()
                .filter(route -> source(route.getValue().getBeanType()).equals(source(Office.class)))
                .flatMap(route -> apiRoutes(route.getKey()))
                .toList();

        assertThat(promised.stream().filter(route -> !served.contains(route)))
                .as("promised routes that are gone")
                .isEmpty();
        assertThat(served.stream().filter(route -> !promised.contains(route)))
                .as("routes to add to api-routes.txt")
                .isEmpty();
    }

    private static Stream<String> apiRoutes(RequestMappingInfo mapping) {
        return mapping.getPatternValues().stream()
                .filter(path -> path.startsWith(API))
                .flatMap(path ->
                        mapping.getMethodsCondition().getMethods().stream().map(method -> method + " " + path));
    }

    /** Tells the product's controllers from those that tests add. */
    private static CodeSource source(Class<?> type) {
        return type.getProtectionDomain().getCodeSource();
    }
}

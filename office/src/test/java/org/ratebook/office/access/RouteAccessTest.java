package org.ratebook.office.access;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.navigation.Navigation;
import org.ratebook.office.platform.web.Urls;
import org.ratebook.office.testing.OfficeTest;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Walks every route that the office has, so that a new one cannot forget to say who may use it. */
class RouteAccessTest extends OfficeTest {
    private static final List<String> OPEN = List.of("/sign-in", "/set-up", "/error", "/portal");

    private record Route(RequestMethod method, String pattern, RequestMappingInfo mapping, HandlerMethod handler) {
        /** The nearest of the two annotations, or null. */
        Annotation declaration() {
            return Stream.<AnnotatedElement>of(handler.getMethod(), handler.getBeanType())
                    .flatMap(element ->
                            Stream.of(Requires.class, OpenRoute.class).map(element::getAnnotation))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }

        boolean admits(Role role) {
            return declaration() instanceof Requires requires && role.may(requires.value());
        }

        Reply askedBy(Visitor visitor) {
            String query = mapping.getParamsCondition().getExpressions().stream()
                    .filter(condition -> !condition.isNegated())
                    .map(Object::toString)
                    .collect(joining("&", "?", ""));
            String path = pattern.replaceAll("\\{[^/]*}|\\*+", "1") + query;
            if (mapping.getConsumesCondition().getConsumableMediaTypes().contains(MediaType.MULTIPART_FORM_DATA)) {
                return visitor.upload(path, "empty.csv", new byte[0]);
            }
            if (method == RequestMethod.POST && !Urls.isApi(path)) {
                return visitor.post(path);
            }
            return visitor.send(visitor.request(path)
                    .header("Content-Type", "application/json")
                    .method(method.name(), BodyPublishers.noBody()));
        }

        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping mappings;

    @Autowired
    ListableBeanFactory beans;

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        mappings.getHandlerMethods().forEach((mapping, handler) -> {
            Class<?> controller = handler.getBeanType();
            if (controller.getName().startsWith("org.ratebook.") && controller != Forgetful.class) {
                Set<RequestMethod> methods = mapping.getMethodsCondition().getMethods();
                for (RequestMethod method :
                        methods.isEmpty() ? Set.of(RequestMethod.GET, RequestMethod.POST) : methods) {
                    mapping.getPatternValues()
                            .forEach(pattern -> routes.add(new Route(method, pattern, mapping, handler)));
                }
            }
        });
        assertThat(routes).hasSizeGreaterThan(30);
        return routes;
    }

    private List<Route> staffRoutes() {
        return routes().stream()
                .filter(route -> route.declaration() instanceof Requires)
                .toList();
    }

    @Test
    void everyRouteSaysWhoMayUseIt() {
        assertThat(routes()).filteredOn(route -> route.declaration() == null).isEmpty();
    }

    @Test
    void onlySigningInAndThePortalAreOpen() {
        assertThat(routes())
                .filteredOn(route -> route.declaration() instanceof OpenRoute)
                .allMatch(route -> OPEN.stream().anyMatch(route.pattern()::startsWith));
    }

    @RestController
    static class Forgetful {
        @GetMapping("/forgotten")
        String forgotten() {
            return "reached";
        }
    }

    @Test
    void aRouteThatSaysNothingIsShutEvenToAnAdministrator() {
        Reply reply = as(Role.ADMINISTRATOR).get("/forgotten");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.body()).doesNotContain("reached", "Exception");
    }

    @Test
    void anAuditorCanChangeNothingButTheirOwnSignIn() {
        assertThat(routes())
                .filteredOn(route -> route.method() != RequestMethod.GET && route.admits(Role.AUDITOR))
                .extracting(Route::toString)
                .containsExactlyInAnyOrder("POST /password", "POST /sign-out");
    }

    @Test
    void aStrangerReachesNoStaffRoute() {
        Visitor stranger = visitor();
        assertThat(staffRoutes()).allSatisfy(route -> {
            Reply reply = route.askedBy(stranger);
            if (Urls.isApi(route.pattern())) {
                assertThat(reply.status()).isEqualTo(401);
            } else {
                assertThat(reply.path()).isEqualTo("/sign-in");
            }
        });
    }

    @ParameterizedTest
    @EnumSource(value = Role.class, names = "ADMINISTRATOR", mode = EnumSource.Mode.EXCLUDE)
    void eachRoleIsRefusedWhatItMayNotDo(Role role) {
        assertThat(staffRoutes())
                .filteredOn(route -> !route.admits(role))
                .isNotEmpty()
                .allSatisfy(route -> {
                    Reply reply = route.askedBy(as(role));
                    assertThat(reply.status()).isEqualTo(403);
                    assertThat(reply.text()).contains("only for these roles");
                });
    }

    @Test
    void noPageOrListBreaksInAnEmptyOffice() {
        assertThat(staffRoutes())
                .filteredOn(route -> route.method() == RequestMethod.GET)
                .allSatisfy(route -> assertThat(
                                route.askedBy(as(Role.ADMINISTRATOR)).status())
                        .isIn(200, 400, 404, 422));
    }

    @Test
    void everyLinkInTheNavigationOpensForThoseWhoSeeIt() {
        assertThat(office().get(Navigation.class).links())
                .hasSizeGreaterThan(40)
                .allSatisfy(item -> {
                    Role least = Stream.of(Role.CASHIER, Role.AUDITOR, Role.CLERK, Role.MANAGER, Role.ADMINISTRATOR)
                            .filter(role -> role.may(item.permission()))
                            .findFirst()
                            .orElseThrow();
                    assertThat(as(least).get(item.href()).status()).isEqualTo(200);
                });
    }

    /** Services are made on first use, which would otherwise hide a cycle until someone met it. */
    @Test
    void everyServiceCanBeMade() {
        assertThat(beans.getBeansWithAnnotation(Component.class)).containsKeys("users", "recurringJobs");
    }
}

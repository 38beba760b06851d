package org.ratebook.office.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.platform.Role;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Urls;
import org.ratebook.office.testing.Reply;
import org.ratebook.office.testing.Visitor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Tries every route that the office has, found from its handler mappings, as one customer with another's ids. */
class OwnAccountsOnlyTest extends PortalTest {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)[^/]*}");

    /** Enough for every form of the portal, so that no route escapes by refusing its input first. */
    private static final Object[] FIELDS = {
        "monthly",
        "40",
        "message",
        "Please",
        "date",
        "2024-03-29",
        "forwardingAddress",
        "9 Elm Street",
        "holder",
        "Eve",
        "routingNumber",
        "231380104",
        "accountNumber",
        "5550001234",
        "kind",
        "checking",
        "agreed",
        true,
        "name",
        "Pat",
        "address",
        "1 Oak Street"
    };

    private record Route(RequestMethod method, String pattern, HandlerMethod handler) {
        List<String> variables() {
            return VARIABLE.matcher(pattern)
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        }

        Reply ask(Visitor visitor, UnaryOperator<String> ids) {
            String path = VARIABLE.matcher(pattern).replaceAll(match -> ids.apply(match.group(1)));
            return method == RequestMethod.POST && !Urls.isApi(path)
                    ? visitor.post(path, FIELDS)
                    : visitor.send(visitor.request(path).method(method.name(), BodyPublishers.noBody()));
        }

        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping mappings;

    private Map<String, String> own;
    private Map<String, String> theirs;
    private Visitor eve;

    @BeforeEach
    void twoCustomers() {
        customers.offerBankDebit();
        Customers.Home first = customers.home("1001");
        Customers.Home second = customers.home("2002");
        closeDaysThrough("2024-03-04");
        own = things(first);
        theirs = things(second);
        customers.enrol("2002");
        eve = customer("1001");
    }

    /** One of each kind of thing that an address of the portal can name. */
    private Map<String, String> things(Customers.Home home) {
        long account = home.account().id();
        Dispute dispute = office().get(Disputes.class)
                .raise(account, NewDispute.ofBill(home.january().id(), clock.today(), "Too high", true), clock.today());
        long notice = office().get(Notices.class)
                .of(account, Paging.first(1))
                .items()
                .get(0)
                .id();
        return Map.of(
                "number",
                home.account().number(),
                "bill",
                "" + home.february().id(),
                "charge",
                "" + home.february().entryId(),
                "service",
                "" + home.service(),
                "dispute",
                "" + dispute.id(),
                "notice",
                "" + notice);
    }

    private List<Route> routes(Predicate<String> patterns) {
        List<Route> routes = new ArrayList<>();
        mappings.getHandlerMethods()
                .forEach((mapping, handler) -> mapping.getMethodsCondition()
                        .getMethods()
                        .forEach(method -> mapping.getPatternValues().stream()
                                .filter(patterns)
                                .forEach(pattern -> routes.add(new Route(method, pattern, handler)))));
        routes.sort(Comparator.comparing(Route::toString));
        return routes;
    }

    private List<Route> accountRoutes() {
        return routes(pattern -> pattern.startsWith(CustomerVisit.PATH));
    }

    private long changes() {
        return jdbc.sql("select count(*) from change_log").query(Long.class).single();
    }

    @Test
    void everyPortalRouteThatNamesSomethingIsAboutAnAccountOrThePublicRates() {
        assertThat(routes(pattern -> pattern.startsWith("/portal")
                        && pattern.contains("{")
                        && !pattern.startsWith("/portal/rates/")))
                .allSatisfy(route -> {
                    assertThat(route.pattern()).startsWith(CustomerVisit.PATH);
                    assertThat(route.handler().getMethod().getParameterTypes()).contains(CustomerVisit.class);
                    assertThat(own.keySet()).as("the ids that this test tries").containsAll(route.variables());
                });
    }

    @Test
    void anotherCustomersIdIsAnsweredExactlyAsOneThatDoesNotExist() {
        long before = changes();

        assertThat(accountRoutes()).hasSizeGreaterThan(20).allSatisfy(route -> {
            assertThat(route.ask(eve, theirs::get).status()).isEqualTo(404);
            for (String swapped : route.variables()) {
                Reply reply = route.ask(eve, name -> (name.equals(swapped) ? theirs : own).get(name));
                Reply unknown = route.ask(eve, name -> name.equals(swapped) ? "987654" : own.get(name));
                assertThat(reply.status()).as("with their %s", swapped).isEqualTo(404);
                assertThat(reply.body()).isEqualTo(unknown.body());
            }
        });
        assertThat(changes()).isEqualTo(before);
    }

    @Test
    void theSameRoutesWorkWithTheCustomersOwnIdsAndShowNothingOfTheOther() {
        assertThat(accountRoutes()).allSatisfy(route -> {
            Reply reply = route.ask(eve, own::get);
            // The dispute has no answer yet, and so cannot be appealed.
            assertThat(reply.status())
                    .as(reply.toString())
                    .isEqualTo(route.pattern().endsWith("/appeal") ? 422 : 200);
            assertThat(reply.path()).startsWith("/portal/accounts/1001");
            assertThat(reply.text()).doesNotContain("Customer 2002", "M2002", "2002 Sample");
        });
    }

    @Test
    void aCustomerReachesNoApiRouteAndNoStaffPage() {
        List<Route> staffs = routes(
                pattern -> Stream.of("/portal", "/sign-in", "/set-up", "/v3/").noneMatch(pattern::startsWith));

        assertThat(staffs).hasSizeGreaterThan(100).allSatisfy(route -> {
            Reply reply = route.ask(eve, name -> theirs.getOrDefault(name, theirs.get("bill")));
            if (Urls.isApi(route.pattern())) {
                assertThat(reply.status()).isEqualTo(401);
            } else {
                assertThat(reply.path()).isEqualTo("/sign-in");
            }
        });
    }

    @Test
    void neitherAStrangerNorAnAdministratorIsACustomer() {
        for (Visitor other : List.of(visitor(), as(Role.ADMINISTRATOR))) {
            assertThat(accountRoutes())
                    .allSatisfy(route ->
                            assertThat(route.ask(other, theirs::get).path()).isEqualTo("/portal/sign-in"));
        }
    }
}

package org.ratebook.office.platform.navigation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The navigation as each user sees it. */
@Component
public final class Navigation {
    public record Link(Section section, int order, String label, String href, Permission permission) {}

    /** The links that a user may follow, by section, and the one that leads to the page they are on. */
    public record Menu(
            Map<Section, List<Link>> sections, @Nullable Link current) {}

    private final List<Link> items;
    private final ActingUser user;

    Navigation(@Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes, ActingUser user) {
        this.items = routes.getHandlerMethods().entrySet().stream()
                .flatMap(route -> link(route.getKey(), route.getValue()))
                .sorted(Comparator.comparing(Link::order).thenComparing(Link::label))
                .toList();
        this.user = user;
    }

    /** Every link, whoever may see it. */
    public List<Link> links() {
        return items;
    }

    public Menu menu(String path) {
        List<Link> visible =
                items.stream().filter(item -> user.may(item.permission())).toList();
        return new Menu(
                visible.stream().collect(Collectors.groupingBy(Link::section, TreeMap::new, Collectors.toList())),
                visible.stream()
                        .filter(item -> (path + "/").startsWith(item.href() + "/"))
                        .max(Comparator.comparing(item -> item.href().length()))
                        .orElse(null));
    }

    private static Stream<Link> link(RequestMappingInfo route, HandlerMethod handler) {
        return Stream.ofNullable(handler.getMethodAnnotation(MenuItem.class)).map(item -> {
            Requires own = handler.getMethodAnnotation(Requires.class);
            Requires requires = own != null ? own : handler.getBeanType().getAnnotation(Requires.class);
            String href = route.getPatternValues().iterator().next();
            Permission needed = item.shownTo() == Permission.VIEW ? requires.value() : item.shownTo();
            return new Link(item.section(), item.order(), item.label(), href, needed);
        });
    }
}

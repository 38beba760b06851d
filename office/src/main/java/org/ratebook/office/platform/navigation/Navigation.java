package org.ratebook.office.platform.navigation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.platform.ActingUser;
import org.springframework.stereotype.Component;

/** The navigation as each user sees it. */
@Component
public final class Navigation {
    /** The links that a user may follow, by section, and the one that leads to the page they are on. */
    public record Menu(
            Map<Section, List<NavigationItem>> sections,
            @Nullable NavigationItem current) {}

    private final List<NavigationItem> items;
    private final ActingUser user;

    Navigation(List<NavigationItem> items, ActingUser user) {
        this.items = items.stream()
                .sorted(Comparator.comparing(NavigationItem::order).thenComparing(NavigationItem::label))
                .toList();
        this.user = user;
    }

    public Menu menu(String path) {
        List<NavigationItem> visible =
                items.stream().filter(item -> user.may(item.permission())).toList();
        return new Menu(
                visible.stream()
                        .collect(Collectors.groupingBy(NavigationItem::section, TreeMap::new, Collectors.toList())),
                visible.stream()
                        .filter(item -> (path + "/").startsWith(item.href() + "/"))
                        .max(Comparator.comparing(item -> item.href().length()))
                        .orElse(null));
    }
}

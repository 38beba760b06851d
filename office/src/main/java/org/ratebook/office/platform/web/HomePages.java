package org.ratebook.office.platform.web;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.SearchResult;
import org.ratebook.office.platform.navigation.SearchSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.VIEW)
record HomePages(
        ObjectProvider<WorkSource> work, ObjectProvider<SearchSource> searches, ActingUser user, OfficeClock clock) {
    private static final int RESULTS = 50;
    private static final int LONGEST_SEARCH = 100;

    @GetMapping("/")
    ModelAndView home() {
        LocalDate today = clock.today();
        List<WorkItem> waiting = work.orderedStream()
                .flatMap(source -> source.waiting(today).stream())
                .filter(item -> item.count() > 0 && user.may(item.permission()))
                .sorted(Comparator.comparing(WorkItem::tone).reversed())
                .toList();
        return Pages.show("platform/home", "today", today, "waiting", waiting);
    }

    @GetMapping("/search")
    ModelAndView search(@RequestParam(name = "q", defaultValue = "") String asked) {
        String text = asked.substring(0, Math.min(asked.length(), LONGEST_SEARCH))
                .replace('\0', ' ')
                .strip();
        List<SearchResult> found = text.isEmpty()
                ? List.of()
                : searches.orderedStream()
                        .flatMap(source -> source.search(text, RESULTS + 1).stream())
                        .sorted(Comparator.comparing(result -> !result.exact()))
                        .toList();
        List<String> exact = found.stream()
                .filter(SearchResult::exact)
                .map(SearchResult::href)
                .distinct()
                .toList();
        return exact.size() == 1
                ? Pages.redirect(exact.get(0))
                : Pages.show("platform/search")
                        .addObject("text", text)
                        .addObject("results", Paging.first(RESULTS).of(found));
    }
}

package org.ratebook.office.metering.pages;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.accounts.pages.AccountPanel;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.metering.UsageHistory;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.web.Pages;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

/** Metering's part of the account page: the usage chart on the overview, the usage tab, and reviews on the timeline. */
@Controller
@Order(20)
record UsageOnAccount(
        Services services, AccountFrames frames, UsageCharts charts, UsageHistory history, ReviewStore queue)
        implements AccountExtension {
    /** An account with hundreds of services shows the newest here; each has a page of its own. */
    private static final int CHARTS_ON_OVERVIEW = 2;

    private static final int SERVICES_ON_TAB = 12;
    private static final int PERIODS_LISTED = 25;

    @GetMapping("/accounts/{number}/usage")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "usage");
        return Pages.show("metering/usage")
                .addObject("frame", frame)
                .addObject(
                        "services",
                        metered(frame.account(), SERVICES_ON_TAB).stream()
                                .map(details -> new ServiceUsageView(
                                        details,
                                        charts.byPeriod(details),
                                        charts.daily(details),
                                        history.latest(details.id(), LocalDate.MAX, PERIODS_LISTED)))
                                .toList());
    }

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(new AccountTab("Usage", "usage"));
    }

    @Override
    public List<AccountPanel> panels(Account account) {
        return metered(account, CHARTS_ON_OVERVIEW).stream()
                .flatMap(details -> charts
                        .byPeriod(details)
                        .map(chart ->
                                new AccountPanel("metering/usage-panel", Map.of("details", details, "chart", chart)))
                        .stream())
                .toList();
    }

    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        return queue.ofAccount(account.id(), limit).stream()
                .map(review -> new TimelineEntry(
                        review.day(),
                        review.title() + (review.outcome() == null ? " to review" : " " + Words.of(review.outcome())),
                        review.detail(),
                        null,
                        "/reviews/" + review.id()))
                .toList();
    }

    private List<ServiceDetails> metered(Account account, int limit) {
        return services.ofAccount(account.id()).stream()
                .filter(details -> !details.installations().isEmpty())
                .sorted(Comparator.comparing(
                                (ServiceDetails details) -> details.service().stopsOn() != null)
                        .thenComparing(details -> -details.id()))
                .limit(limit)
                .toList();
    }
}

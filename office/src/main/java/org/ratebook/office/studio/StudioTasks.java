package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.ratebook.office.platform.tasks.Tasks;
import org.ratebook.office.platform.web.Urls;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;

/** Starts the studio's background tasks, for both its pages and its API. Each method returns the task's id. */
@Component
public record StudioTasks(
        Tasks tasks,
        TariffLibrary library,
        RateDrafts drafts,
        RateStudies studies,
        CheapestSchedules cheapest,
        OfficeClock clock) {
    /** A revenue target for a test period, and the prices that may change to meet it. */
    public record Target(
            Money revenue,
            LocalDate from,
            LocalDate to,
            @Nullable String schedule,
            List<String> categories) {}

    /** A test period for one book. */
    public record BookPeriod(String book, LocalDate from, LocalDate to) {}

    public long price(long id, TestPeriod period) {
        period.checked();
        return tasks.start("Pricing history under " + drafts.lockOpen(id).name(), progress -> {
            studies.price(id, period, clock.today(), progress);
            return new TaskOutcome("History is priced.", report(id));
        });
    }

    public long solve(long id, Target target) {
        TestPeriod period = new TestPeriod(target.from(), target.to()).checked();
        return tasks.start(
                "Solving " + drafts.lockOpen(id).name() + " for "
                        + target.revenue().display(),
                progress -> {
                    BigDecimal percent = studies.solve(
                            id,
                            target.revenue(),
                            new PriceScaling(target.schedule(), target.categories()),
                            period,
                            clock.today(),
                            progress);
                    return new TaskOutcome(
                            "A change of " + ComparisonFigures.percent(percent)
                                    + " meets the target. The draft now has those prices.",
                            report(id));
                });
    }

    public long findCheapest(BookPeriod request) {
        TestPeriod period = new TestPeriod(request.from(), request.to()).checked();
        return tasks.start(
                "Finding the cheapest schedules of "
                        + library.book(request.book()).name(),
                progress -> {
                    cheapest.search(request.book(), period, clock.today(), progress);
                    return new TaskOutcome(
                            "Every service has been tried on each schedule.",
                            Urls.fill("/studio/cheapest?book={book}", request.book()));
                });
    }

    private static String report(long id) {
        return "/studio/drafts/" + id + "/report";
    }
}

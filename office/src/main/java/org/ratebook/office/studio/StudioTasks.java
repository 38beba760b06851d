package org.ratebook.office.studio;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.library.Library;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.ratebook.office.platform.tasks.Tasks;
import org.ratebook.office.platform.web.Addresses;
import org.springframework.stereotype.Component;

/** Starts the studio's long work in the background, for its pages and its API alike. Each method gives the task's id. */
@Component
class StudioTasks {
    /** The revenue wanted from some history, and the prices that may move to bring it in. */
    record Target(
            Money revenue,
            LocalDate from,
            LocalDate to,
            @Nullable String schedule,
            List<String> categories) {}

    /** The history of one book. */
    record BookPeriod(String book, LocalDate from, LocalDate to) {}

    private final Tasks tasks;
    private final Library library;
    private final Drafts drafts;
    private final Studies studies;
    private final CheapestSchedules cheapest;
    private final OfficeClock clock;

    StudioTasks(
            Tasks tasks,
            Library library,
            Drafts drafts,
            Studies studies,
            CheapestSchedules cheapest,
            OfficeClock clock) {
        this.tasks = tasks;
        this.library = library;
        this.drafts = drafts;
        this.studies = studies;
        this.cheapest = cheapest;
        this.clock = clock;
    }

    long price(long id, TestPeriod period) {
        period.checked();
        return tasks.start("Pricing history under " + drafts.lockOpen(id).name(), progress -> {
            studies.price(id, period, clock.today(), progress);
            return new TaskOutcome("History is priced.", report(id));
        });
    }

    long solve(long id, Target target) {
        TestPeriod period = new TestPeriod(target.from(), target.to()).checked();
        return tasks.start(
                "Solving " + drafts.lockOpen(id).name() + " for "
                        + target.revenue().display(),
                progress -> {
                    BigDecimal percent = studies.solve(
                            id,
                            target.revenue(),
                            new Scaling(target.schedule(), target.categories()),
                            period,
                            clock.today(),
                            progress);
                    return new TaskOutcome(
                            "A change of " + Figures.percent(percent)
                                    + " meets the target. The draft now has those prices.",
                            report(id));
                });
    }

    long findCheapest(BookPeriod request) {
        TestPeriod period = new TestPeriod(request.from(), request.to()).checked();
        return tasks.start(
                "Finding the cheapest schedules of "
                        + library.book(request.book()).name(),
                progress -> {
                    cheapest.search(request.book(), period, clock.today(), progress);
                    return new TaskOutcome(
                            "Every service has been tried on each schedule.",
                            Addresses.fill("/studio/cheapest?book={book}", request.book()));
                });
    }

    private static String report(long id) {
        return "/studio/drafts/" + id + "/report";
    }
}

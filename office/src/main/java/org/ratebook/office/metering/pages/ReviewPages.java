package org.ratebook.office.metering.pages;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.ReadingFields;
import org.ratebook.office.metering.ReadResult;
import org.ratebook.office.metering.ReadReview;
import org.ratebook.office.metering.ReadReviews;
import org.ratebook.office.metering.Reads;
import org.ratebook.office.metering.ReviewReason;
import org.ratebook.office.metering.sql.ReviewStore;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.tasks.TaskOutcome;
import org.ratebook.office.platform.tasks.Tasks;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The review queue, and the page on which one entry is settled. */
@Controller
@RequestMapping("/reviews")
@Requires(Permission.ENTER_READS)
record ReviewPages(
        ReadReviews reviews,
        ReviewStore queue,
        Services services,
        ScheduleCatalog catalog,
        Reads reads,
        UsageCharts charts,
        Tasks tasks) {

    record Filter(@Nullable ReviewReason concern) {}

    @GetMapping
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.METERS, order = 30, label = "Review queue")
    ModelAndView queue(@Form Filter filter, Paging paging) {
        return Pages.show("metering/reviews")
                .addObject("reviews", queue.waiting(filter.concern(), paging))
                .addObject("concern", Optional.ofNullable(filter.concern()));
    }

    @GetMapping("/{id}")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        ReadReview review = queue.get(id);
        ServiceDetails details = services.get(review.serviceId());
        MeterInstallation meter = ReadReviews.meterOf(review, details);
        return Pages.show("metering/review")
                .addObject("review", review)
                .addObject("details", details)
                .addObject("meter", meter)
                .addObject("needs", catalog.snapshot().of(details, review.day().minusDays(1)))
                .addObject("reads", reads.latest(meter, Reads.PERIODS_COMPARED))
                .addObject(
                        "chart",
                        review.concern() == ReviewReason.GAP ? charts.daily(details) : charts.byPeriod(details));
    }

    @PostMapping("/{id}/accept")
    ModelAndView accept(@PathVariable long id) {
        reviews.accept(id);
        return Pages.done("Accepted.", "/reviews");
    }

    record Correction(Map<String, String> readings) {}

    @PostMapping("/{id}/correct")
    ModelAndView correct(@PathVariable long id, @Form Correction form) {
        MeterReading face = ReadingFields.read(form.readings(), "new", "");
        ReadResult result = reviews.correct(id, face.reading(), face.registers());
        return Pages.done(result.toReview() ? result.note() + " It stays in the queue." : "Corrected.", "/reviews");
    }

    @PostMapping("/{id}/estimate")
    ModelAndView estimate(@PathVariable long id) {
        reviews.estimate(id);
        return Pages.done("Estimated. The bill will say so.", "/reviews");
    }

    record Search(@Nullable Integer cycle, LocalDate on) {}

    @PostMapping("/find-missing")
    ModelAndView findMissing(@Form Search form) {
        return Pages.redirect(
                "/tasks/{id}",
                tasks.start(
                        "Look for missing reads",
                        progress -> new TaskOutcome(
                                "Services that lack a read or interval data: "
                                        + reviews.findMissing(form.cycle(), form.on(), progress) + ".",
                                "/reviews")));
    }
}

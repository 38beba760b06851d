package org.ratebook.office.applications.pages;

import org.ratebook.office.applications.MoveInReviews;
import org.ratebook.office.applications.sql.ApplicationStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The queue of direct move-ins that staff must review. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record MoveInReviewPages(MoveInReviews reviews, ApplicationStore store, OfficeClock clock) {

    @GetMapping("/move-in-reviews")
    @Requires(Permission.VIEW)
    ModelAndView list(Paging paging) {
        return Pages.show("applications/moveIns", "reviews", store.reviews(paging));
    }

    @PostMapping("/move-in-reviews/{serviceId}")
    ModelAndView close(@PathVariable long serviceId) {
        reviews.close(serviceId, clock.today());
        return Pages.done("The review is recorded.", "/move-in-reviews");
    }
}

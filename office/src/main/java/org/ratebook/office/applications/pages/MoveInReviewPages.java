package org.ratebook.office.applications.pages;

import org.ratebook.office.applications.MoveInReviews;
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

/** The queue of direct move-ins that left something to staff. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record MoveInReviewPages(MoveInReviews reviews, OfficeClock clock) {

    @GetMapping("/move-in-reviews")
    @Requires(Permission.VIEW)
    ModelAndView list(Paging paging) {
        return Pages.show("applications/moveIns", "reviews", reviews.list(paging));
    }

    @PostMapping("/move-in-reviews/{serviceId}")
    ModelAndView close(@PathVariable long serviceId) {
        reviews.close(serviceId, clock.today());
        return Pages.done("The review is recorded.", "/move-in-reviews");
    }
}

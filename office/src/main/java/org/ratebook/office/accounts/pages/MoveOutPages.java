package org.ratebook.office.accounts.pages;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.MoveOut;
import org.ratebook.office.accounts.Moves;
import org.ratebook.office.accounts.ScheduleCatalog;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record MoveOutPages(Accounts accounts, Services services, Moves moves, ScheduleCatalog catalog, AccountFrames frames) {

    @GetMapping("/services/{id}/move-out")
    ModelAndView moveOut(@PathVariable long id) {
        ServiceDetails details = services.get(id);
        return Pages.show("accounts/move-out")
                .addObject("frame", frames.of(details, ""))
                .addObject("details", details)
                .addObject(
                        "needs",
                        catalog.snapshot().of(details, details.service().billedThrough()));
    }

    record MoveOutForm(
            LocalDate date,
            @Nullable LocalDate noticeOn,
            Map<String, String> readings,
            @Nullable String forwardingAddress) {}

    @PostMapping("/services/{id}/move-out")
    ModelAndView moveOut(@PathVariable long id, @Form MoveOutForm form) {
        ServiceDetails details = services.get(id);
        moves.moveOut(
                id,
                new MoveOut(
                        form.date(),
                        form.noticeOn(),
                        details.presentMeters().stream()
                                .map(meter -> ReadingFields.read(form.readings(), meter.id(), meter.meter()))
                                .toList(),
                        form.forwardingAddress()));
        return Pages.done(
                "Moved out on " + Show.date(form.date()) + ".",
                "/accounts/{number}",
                accounts.get(details.service().accountId()).number());
    }

    @PostMapping("/services/{id}/cancel-move-out")
    ModelAndView cancelMoveOut(@PathVariable long id) {
        moves.cancelMoveOut(id);
        return Pages.done("The service goes on.", "/services/{id}", id);
    }
}

package org.ratebook.office.corrections.pages;

import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.corrections.ApprovedTotal;
import org.ratebook.office.corrections.BillCorrections;
import org.ratebook.office.corrections.Correction;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.ErrorCause;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** An account's tab, the list of corrections, and each one's before and after. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record CorrectionPages(
        BillCorrections corrections,
        CorrectionStore store,
        CorrectionForms forms,
        CorrectionLetters letters,
        MeterCheckStore checks,
        Services services,
        AccountFrames frames,
        OfficeClock clock) {

    @GetMapping("/corrections")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.BILLING, order = 40, label = "Corrections")
    ModelAndView list(@RequestParam(defaultValue = "false") boolean all, Paging paging) {
        return Pages.show("corrections/list", "corrections", store.list(!all, paging), "all", all);
    }

    @GetMapping("/accounts/{number}/corrections")
    @Requires(Permission.VIEW)
    ModelAndView tab(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "corrections");
        long id = frame.account().id();
        return Pages.show("corrections/tab")
                .addObject("frame", frame)
                .addObject("services", services.ofAccount(id))
                .addObject("checks", checks.ofAccount(id))
                .addObject("corrections", store.ofAccount(id));
    }

    @GetMapping("/services/{id}/corrections/new")
    ModelAndView form(
            @PathVariable long id,
            @RequestParam(defaultValue = "fast") String cause,
            @RequestParam(required = false) @Nullable Long check) {
        ServiceDetails details = services.get(id);
        return Pages.show("corrections/form")
                .addObject("frame", frames.of(details, "corrections"))
                .addObject("choices", forms.of(details, clock.today()))
                .addObject("cause", Words.parse(ErrorCause.class, cause))
                .addObject("check", check == null ? null : checks.get(check));
    }

    @PostMapping("/services/{id}/corrections")
    ModelAndView draft(@PathVariable long id, @Form NewCorrection error) {
        return done(
                "This is a preview. Nothing is posted yet.",
                corrections.draft(id, error, clock.today()).correction());
    }

    @GetMapping("/corrections/{id}")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        CorrectionQueries.Details folder = store.details(id);
        ServiceDetails details = services.get(folder.correction().serviceId());
        return Pages.show("corrections/correction")
                .addObject("frame", frames.of(details, "corrections"))
                .addObject("folder", folder)
                .addObject("details", details);
    }

    @GetMapping("/corrections/{id}/letter.pdf")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> letter(@PathVariable long id) {
        return Downloads.pdf("correction-" + id + ".pdf", letters.ofCorrection(id));
    }

    @PostMapping("/corrections/{id}/rework")
    ModelAndView rework(@PathVariable long id) {
        return done("Worked out again.", corrections.rework(id, clock.today()).correction());
    }

    @PostMapping("/corrections/{id}/rest")
    ModelAndView draftTheRest(@PathVariable long id) {
        return done(
                "This is a preview of the remaining days.",
                corrections.draftTheRest(id, clock.today()).correction());
    }

    @PostMapping("/corrections/{id}/post")
    @Requires(Permission.APPROVE)
    ModelAndView post(@PathVariable long id, @Form ApprovedTotal form) {
        return done(
                "Correction posted. Its letter is ready.",
                corrections.post(id, form.total(), clock.today()).correction());
    }

    @PostMapping("/corrections/{id}/discard")
    ModelAndView discard(@PathVariable long id, @Form Reason form) {
        return done("Draft discarded.", corrections.discard(id, form.reason(), clock.today()));
    }

    @PostMapping("/corrections/{id}/reverse")
    @Requires(Permission.APPROVE)
    ModelAndView reverse(@PathVariable long id, @Form Reason form) {
        return done("Correction reversed.", corrections.reverse(id, form.reason(), clock.today()));
    }

    private static ModelAndView done(String message, Correction correction) {
        return Pages.done(message, "/corrections/{id}", correction.id());
    }
}

package org.ratebook.office.plans.pages;

import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.plans.PlanProgress;
import org.ratebook.office.plans.files.PlanPdfs;
import org.ratebook.office.plans.sql.PlanStore;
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

@Controller
@Requires(Permission.VIEW)
record PlanPages(
        PlanStore store,
        PaymentPlans plans,
        PlanPdfs pdfs,
        Accounts accounts,
        AccountFrames frames,
        OfficeClock clock) {

    @GetMapping("/plans")
    @MenuItem(section = Section.COLLECTIONS, order = 40, label = "Payment plans")
    ModelAndView list(@RequestParam(defaultValue = "kept") String state, Paging paging) {
        PlanState shown = Words.parse(PlanState.class, state);
        return Pages.show("plans/list", "state", shown, "plans", store.in(shown, paging));
    }

    @GetMapping("/plans/{id}")
    ModelAndView show(@PathVariable long id) {
        PlanProgress progress = plans.get(id, clock.today());
        return Pages.show("plans/plan")
                .addObject("frame", frames.of(progress.plan().account(), "plans"))
                .addObject("progress", progress)
                .addObject("consequences", pdfs.consequences(progress.plan()));
    }

    @PostMapping("/plans/{id}/cancel")
    @Requires(Permission.APPROVE)
    ModelAndView cancel(@PathVariable long id, @Form Reason why) {
        plans.cancel(id, why.reason(), clock.today());
        return Pages.done("Plan cancelled.", "/plans/{id}", id);
    }

    @GetMapping("/plans/{id}/agreement.pdf")
    ResponseEntity<byte[]> agreement(@PathVariable long id) {
        return Downloads.pdf(PlanPdfs.fileName(id), pdfs.agreement(id));
    }

    @GetMapping("/extensions/{id}/confirmation.pdf")
    ResponseEntity<byte[]> confirmation(@PathVariable long id) {
        return Downloads.pdf("extension-" + id + ".pdf", pdfs.confirmation(id));
    }

    @GetMapping("/accounts/{number}/budget/understanding.pdf")
    ResponseEntity<byte[]> understanding(@PathVariable String number) {
        return Downloads.pdf(
                "budget-billing.pdf", pdfs.understanding(accounts.get(number).id(), clock.today()));
    }
}

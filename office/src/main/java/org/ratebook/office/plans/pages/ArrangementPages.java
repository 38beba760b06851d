package org.ratebook.office.plans.pages;

import java.util.UUID;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.plans.ArrangementViews;
import org.ratebook.office.plans.BudgetEnrollment;
import org.ratebook.office.plans.Budgets;
import org.ratebook.office.plans.NewBudget;
import org.ratebook.office.plans.NewExtension;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentExtension;
import org.ratebook.office.plans.PaymentExtensions;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.ratebook.office.platform.web.Show;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The account's Plans tab, and what is granted from it. */
@Controller
@RequestMapping("/accounts/{number}")
@Requires(Permission.SERVE_CUSTOMERS)
record ArrangementPages(
        Accounts accounts,
        AccountFrames frames,
        ArrangementViews views,
        PaymentPlans plans,
        PaymentExtensions extensions,
        Budgets budgets,
        OfficeClock clock) {
    private static final String TAB = "/accounts/{number}/plans";

    @GetMapping("/plans")
    @Requires(Permission.VIEW)
    ModelAndView tab(@PathVariable String number) {
        AccountFrame frame = frames.of(number, "plans");
        return Pages.show("plans/arrangements")
                .addObject("frame", frame)
                .addObject("view", views.of(frame.account().id(), clock.today()))
                .addObject("reference", UUID.randomUUID());
    }

    @PostMapping("/plans")
    ModelAndView sign(@PathVariable String number, @Form NewPlan plan) {
        long id = plans.sign(accounts.get(number).id(), plan, clock.today()).id();
        return Pages.done("Plan made. Print the agreement for the customer to sign.", "/plans/{id}", id);
    }

    @PostMapping("/extensions")
    ModelAndView extend(@PathVariable String number, @Form NewExtension asked) {
        PaymentExtension extension = extensions.grant(accounts.get(number).id(), asked, clock.today());
        return Pages.done(
                Show.money(extension.amount()) + " may be paid through " + Show.date(extension.until()) + ".",
                TAB,
                number);
    }

    @PostMapping("/budget")
    ModelAndView join(@PathVariable String number, @Form NewBudget request) {
        BudgetEnrollment budget = budgets.join(accounts.get(number).id(), request, clock.today());
        return Pages.done("Bills will ask for " + Show.money(budget.monthly()) + " a month.", TAB, number);
    }

    @PostMapping("/budget/leave")
    ModelAndView leave(@PathVariable String number, @Form Reason why) {
        budgets.leave(accounts.get(number).id(), why.reason(), clock.today());
        return Pages.done("Budget billing has ended. The next bill settles it.", TAB, number);
    }
}

package org.ratebook.office.portal.pages;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.plans.PlanState;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.corrections.MeterChecks;
import org.ratebook.office.corrections.NewMeterCheck;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.portal.CustomerRequest.RequestKind;
import org.ratebook.office.portal.CustomerRequests;
import org.ratebook.office.portal.CustomerRequests.Ask;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.sql.CustomerRequestStore;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(CustomerVisit.PATH)
@OpenRoute(CustomerVisit.GUARD)
record RequestPages(
        CustomerRequests requests,
        CustomerRequestStore store,
        CustomerServices services,
        DisputeQueries disputes,
        PaymentPlans plans,
        MeterChecks tests,
        Settings settings,
        OfficeClock clock) {
    private static final int REQUESTS_SHOWN = 20;

    @GetMapping("/help")
    ModelAndView help(CustomerVisit visit) {
        return visit.page(
                "portal/help",
                "office",
                Letterhead.from(settings),
                "services",
                services.all(visit).stream()
                        .filter(details -> details.service().stopsOn() == null)
                        .toList(),
                "disputes",
                disputes.ofAccount(visit.account().id(), Paging.first(REQUESTS_SHOWN))
                        .items(),
                "requests",
                store.newest(visit.account(), REQUESTS_SHOWN));
    }

    @GetMapping("/plan")
    ModelAndView planPage(CustomerVisit visit) {
        return visit.page(
                "portal/plan",
                "running",
                plans.of(visit.account().id(), clock.today()).stream()
                        .filter(plan -> plan.state() == PlanState.KEPT)
                        .toList());
    }

    record PlanWanted(Money monthly, @Nullable String message) {}

    @PostMapping("/plan")
    ModelAndView askForPlan(CustomerVisit visit, @Form PlanWanted form) {
        if (form.monthly().signum() <= 0) {
            throw new Refusal(
                    new Problem("monthly", "A plan needs some payment each month.", "Give what you can manage."));
        }
        String summary = "A payment plan of about " + form.monthly().display() + " a month.";
        return sent(
                visit,
                new Ask(RequestKind.PLAN, "", summary, form.message(), AccountLinks.to(visit.account(), "plans")));
    }

    @GetMapping("/services/{service}/meter-test")
    ModelAndView meterTestPage(CustomerVisit visit, @PathVariable long service) {
        ServiceDetails details = metered(visit, service);
        return visit.page("portal/meterTest", "service", details, "cost", costOfTest(details));
    }

    private String costOfTest(ServiceDetails details) {
        try {
            MeterCheckRules.Quote quote =
                    tests.quote(details.id(), NewMeterCheck.of(MeterCheckRules.Kind.TEST, clock.today()));
            Assessment fee = quote.fee();
            return fee == null || fee.amount().isZero()
                    ? "This test is free."
                    : "The test can cost %s (%s), depending on what it finds. We will confirm that with you first."
                            .formatted(fee.amount().display(), fee.clause());
        } catch (Refusal needsFactsFromStaff) {
            return "The test may have a fee or deposit. We will tell you how much first.";
        }
    }

    record TestWanted(String message, boolean witness) {}

    @PostMapping("/services/{service}/meter-test")
    ModelAndView askForMeterTest(CustomerVisit visit, @PathVariable long service, @Form TestWanted form) {
        String summary = "A meter test for " + metered(visit, service).label()
                + (form.witness() ? ", with the customer watching." : ".");
        return sent(
                visit,
                new Ask(
                        RequestKind.METER_TEST,
                        Long.toString(service),
                        summary,
                        form.message(),
                        "/services/" + service + "/meter-checks/new"));
    }

    @GetMapping("/services/{service}/move")
    ModelAndView movePage(CustomerVisit visit, @PathVariable long service) {
        return visit.page("portal/move", "service", running(visit, service));
    }

    record MoveWanted(
            LocalDate date,
            String forwardingAddress,
            boolean startThere,
            @Nullable String message) {}

    @PostMapping("/services/{service}/move")
    ModelAndView askToMove(CustomerVisit visit, @PathVariable long service, @Form MoveWanted form) {
        ServiceDetails details = running(visit, service);
        if (form.date().isBefore(clock.today())
                || form.date().isAfter(clock.today().plusYears(1))) {
            throw new Refusal(new Problem(
                    "date", "We cannot stop service on that day.", "Choose today or a day in the coming year."));
        }
        String summary = "Stop service on %s for %s. Send the last bill to %s%s"
                .formatted(
                        Show.date(form.date()),
                        details.label(),
                        CustomerRequests.checkLength("forwardingAddress", form.forwardingAddress()),
                        form.startThere() ? ", and start service there." : ".");
        return sent(
                visit,
                new Ask(
                        RequestKind.MOVE,
                        Long.toString(service),
                        summary,
                        form.message(),
                        "/services/" + service + "/move-out"));
    }

    private ServiceDetails running(CustomerVisit visit, long service) {
        ServiceDetails details = services.get(visit, service);
        if (details.service().stopsOn() != null) {
            throw new Refusal(
                    "This service has a stop date of "
                            + Show.date(details.service().stopsOn()) + ".",
                    "If that is wrong, call us.");
        }
        return details;
    }

    private ServiceDetails metered(CustomerVisit visit, long service) {
        ServiceDetails details = running(visit, service);
        if (details.presentMeters().isEmpty()) {
            throw new Refusal("This service has no meter to test.", "");
        }
        return details;
    }

    private ModelAndView sent(CustomerVisit visit, Ask ask) {
        requests.make(visit, ask, clock.today());
        return Pages.done("We have your request. We will answer here and by e-mail.", visit.to("/help"));
    }
}

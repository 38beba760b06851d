package org.ratebook.office.disputes.pages;

import java.util.UUID;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.disputes.Appeal;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeDecision;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.disputes.DisputeRequests;
import org.ratebook.office.disputes.DisputeReviews;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.disputes.files.DisputeLetters;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The queue of disputes, an account's tab, and each dispute's page with its next steps. */
@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record DisputePages(
        Disputes disputes,
        DisputeReviews reviews,
        DisputeStore store,
        DisputeLetters letters,
        Accounts accounts,
        AccountFrames frames,
        RuleContexts contexts,
        OfficeClock clock) {

    @GetMapping("/disputes")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.CUSTOMERS, order = 40, label = "Disputes")
    ModelAndView queue(Paging paging) {
        return Pages.show("disputes/queue", "disputes", store.open(clock.today(), paging), "current", "/disputes");
    }

    @GetMapping("/disputes/closed")
    @Requires(Permission.VIEW)
    ModelAndView closed(Paging paging) {
        return Pages.show(
                "disputes/queue", "disputes", store.closed(clock.today(), paging), "current", "/disputes/closed");
    }

    @GetMapping("/accounts/{number}/disputes")
    @Requires(Permission.VIEW)
    ModelAndView tab(@PathVariable String number, Paging paging) {
        AccountFrame frame = frames.of(number, "disputes");
        long accountId = frame.account().id();
        return Pages.show("disputes/tab")
                .addObject("frame", frame)
                .addObject("disputes", store.ofAccount(accountId, paging))
                .addObject("charges", store.disputable(accountId));
    }

    @PostMapping("/accounts/{number}/disputes")
    ModelAndView raise(@PathVariable String number, @Form NewDispute raised) {
        return done("Dispute opened.", disputes.raise(accounts.get(number).id(), raised, clock.today()));
    }

    @GetMapping("/disputes/{id}")
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable long id) {
        DisputeQueries.Details folder = store.details(id, clock.today());
        Dispute dispute = folder.dispute();
        return Pages.show("disputes/dispute")
                .addObject("frame", frames.of(dispute.account(), "disputes"))
                .addObject("folder", folder)
                .addObject(
                        "levels", AppealRules.rungs(contexts.about(dispute.accountId(), dispute.book(), clock.today())))
                .addObject("reference", "dispute-" + UUID.randomUUID());
    }

    @GetMapping("/disputes/{id}/rounds/{rung}/letter.pdf")
    @Requires(Permission.VIEW)
    ResponseEntity<byte[]> letter(@PathVariable long id, @PathVariable int rung) {
        return letters.download(id, rung);
    }

    @PostMapping("/disputes/{id}/hearing")
    ModelAndView hear(@PathVariable long id, @Form DisputeRequests.Hearing form) {
        return done("Hearing recorded.", reviews.hear(id, form.heard(), clock.today()));
    }

    @PostMapping("/disputes/{id}/answer")
    ModelAndView answer(@PathVariable long id, @Form DisputeDecision answer) {
        return decided(reviews.answer(id, answer, clock.today()));
    }

    @PostMapping("/disputes/{id}/approve")
    @Requires(Permission.APPROVE)
    ModelAndView approve(@PathVariable long id, @Form DisputeRequests.Approved form) {
        return decided(reviews.approve(id, form.position(), form.date(), form.authority(), clock.today()));
    }

    @PostMapping("/disputes/{id}/send-back")
    @Requires(Permission.APPROVE)
    ModelAndView sendBack(@PathVariable long id, @Form Reason form) {
        return done("The finding is back under review.", reviews.sendBack(id, form.reason(), clock.today()));
    }

    @PostMapping("/disputes/{id}/appeal")
    ModelAndView appeal(@PathVariable long id, @Form Appeal appeal) {
        return done("Appeal recorded.", disputes.appeal(id, appeal, clock.today()));
    }

    @PostMapping("/disputes/{id}/unable-to-pay")
    ModelAndView unableToPay(@PathVariable long id) {
        return done("Recorded.", disputes.reportUnableToPay(id, clock.today(), clock.today()));
    }

    @PostMapping("/disputes/{id}/close")
    ModelAndView close(@PathVariable long id) {
        return done("Dispute closed.", disputes.close(id, clock.today(), clock.today()));
    }

    @PostMapping("/disputes/{id}/payments")
    @Requires(Permission.TAKE_PAYMENTS)
    ModelAndView pay(@PathVariable long id, @Form CounterPayment typed) {
        return Pages.done(
                "Payment taken.",
                "/payments/{id}",
                disputes.pay(id, typed, clock.today()).id());
    }

    private static ModelAndView decided(Dispute dispute) {
        return done(
                dispute.round().answeredOn() == null
                        ? "Recorded. The credit waits for approval."
                        : "The answer is given, and its letter is ready.",
                dispute);
    }

    private static ModelAndView done(String message, Dispute dispute) {
        return Pages.done(message, "/disputes/{id}", dispute.id());
    }
}

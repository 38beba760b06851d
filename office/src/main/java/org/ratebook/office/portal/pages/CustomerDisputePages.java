package org.ratebook.office.portal.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.disputes.Appeal;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.disputes.files.DisputeLetters;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.portal.CustomerRequests;
import org.ratebook.office.portal.CustomerVisit;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** A dispute raised here is a formal written dispute, so any protection that the book gives it begins at once. */
@Controller
@RequestMapping(CustomerVisit.PATH)
@OpenRoute(CustomerVisit.GUARD)
record CustomerDisputePages(
        Disputes disputes,
        DisputeQueries queries,
        DisputeLetters letters,
        Ledger ledger,
        ShutOffs shutOffs,
        CustomerServices services,
        OfficeClock clock) {

    @GetMapping("/disputes")
    ModelAndView choose(CustomerVisit visit) {
        return visit.page(
                "portal/disputable",
                "charges",
                queries.disputable(visit.account().id()));
    }

    @GetMapping("/charges/{charge}/dispute")
    ModelAndView raisePage(CustomerVisit visit, @PathVariable long charge) {
        return visit.page("portal/newDispute", "charge", ownCharge(visit, charge));
    }

    record Complaint(String message, @Nullable LocalDate received, boolean unableToPay) {}

    @PostMapping("/charges/{charge}/dispute")
    ModelAndView raise(CustomerVisit visit, @PathVariable long charge, @Form Complaint form) {
        LocalDate today = clock.today();
        var raised = new NewDispute(
                null,
                ownCharge(visit, charge).id(),
                today,
                form.received(),
                CustomerRequests.checkLength("message", form.message()),
                true,
                form.unableToPay());
        return done(
                "Your dispute is open.", visit, disputes.raise(visit.account().id(), raised, today));
    }

    @GetMapping("/disputes/{dispute}")
    ModelAndView show(CustomerVisit visit, @PathVariable long dispute) {
        LocalDate today = clock.today();
        DisputeQueries.Details folder = queries.details(own(visit, dispute).id(), today);
        // This asks the disconnect check itself, so the page never promises more protection than field staff honor.
        List<ShutOffVerdict> verdicts = services.all(visit).stream()
                .filter(details -> details.service().activeOn(today)
                        && shutOffs.current(details.id()).isEmpty())
                .map(details -> shutOffs.check(details.id(), ShutOffTerms.NON_PAYMENT, today))
                .toList();
        return visit.page("portal/dispute", "folder", folder, "verdicts", verdicts);
    }

    @GetMapping("/disputes/{dispute}/letter")
    ResponseEntity<byte[]> letter(CustomerVisit visit, @PathVariable long dispute) {
        return Downloads.pdf(
                "dispute-" + dispute + ".pdf",
                letters.pdf(dispute, own(visit, dispute).round().rung()));
    }

    record Grounds(String message) {}

    @PostMapping("/disputes/{dispute}/appeal")
    ModelAndView appeal(CustomerVisit visit, @PathVariable long dispute, @Form Grounds form) {
        var appeal = new Appeal(clock.today(), CustomerRequests.checkLength("message", form.message()), true, null);
        return done(
                "Your appeal is in.", visit, disputes.appeal(own(visit, dispute).id(), appeal, appeal.date()));
    }

    @PostMapping("/disputes/{dispute}/unable-to-pay")
    ModelAndView unableToPay(CustomerVisit visit, @PathVariable long dispute) {
        LocalDate today = clock.today();
        return done(
                "We have noted that you cannot pay it.",
                visit,
                disputes.reportUnableToPay(own(visit, dispute).id(), today, today));
    }

    private LedgerEntry ownCharge(CustomerVisit visit, long charge) {
        return visit.own(() -> ledger.entry(charge), entry -> Objects.requireNonNullElse(entry.accountId(), 0L));
    }

    private Dispute own(CustomerVisit visit, long dispute) {
        return visit.own(() -> queries.get(dispute), Dispute::accountId);
    }

    private static ModelAndView done(String message, CustomerVisit visit, Dispute dispute) {
        return Pages.done(message, visit.to("/disputes/" + dispute.id()));
    }
}

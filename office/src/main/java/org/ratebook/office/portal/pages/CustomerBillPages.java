package org.ratebook.office.portal.pages;

import java.util.List;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillExplanation;
import org.ratebook.office.billing.BillRecalculation;
import org.ratebook.office.billing.BillView;
import org.ratebook.office.billing.BillViews;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.ledger.LedgerEntries;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.rules.BillComparisons;
import org.ratebook.office.tariffs.Editions;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(CustomerVisit.PATH)
@OpenRoute(CustomerVisit.GUARD)
record CustomerBillPages(
        Bills bills,
        BillViews views,
        BillPdfs pdfs,
        BillRecalculation recalculation,
        BillComparisons comparisons,
        LedgerEntries entries,
        Editions editions) {

    @GetMapping("/bills")
    ModelAndView list(CustomerVisit visit, Paging paging) {
        return visit.page(
                "portal/bills", "bills", bills.ofAccount(visit.account().id(), paging));
    }

    @GetMapping("/activity")
    ModelAndView activity(CustomerVisit visit, Paging paging) {
        return visit.page(
                "portal/activity", "entries", entries.of(visit.account().id(), paging));
    }

    @GetMapping("/bills/{bill}")
    ModelAndView show(CustomerVisit visit, @PathVariable long bill) {
        return visit.page("portal/bill", "view", views.of(own(visit, bill).id()));
    }

    @GetMapping("/bills/{bill}/pdf")
    ResponseEntity<byte[]> pdf(CustomerVisit visit, @PathVariable long bill) {
        return Downloads.pdf(BillPdfs.fileName(bill), pdfs.pdf(own(visit, bill).id()));
    }

    @GetMapping("/bills/{bill}/why")
    ModelAndView why(CustomerVisit visit, @PathVariable long bill) {
        List<BillExplanation> explanations = recalculation.explain(own(visit, bill));
        List<PlainWords> words = explanations.stream()
                .map(explanation -> new PlainWords(
                        editions.get(explanation.part().basis().edition()).book()))
                .toList();
        return visit.page("portal/why", "view", views.of(bill), "explanations", explanations, "words", words);
    }

    @GetMapping("/bills/{bill}/changes")
    ModelAndView changes(CustomerVisit visit, @PathVariable long bill) {
        BillView view = views.of(own(visit, bill).id());
        return visit.page(
                "portal/changes",
                "view",
                view,
                "comparisons",
                view.services().stream()
                        .map(service -> comparisons.of(service.part()))
                        .toList());
    }

    private Bill own(CustomerVisit visit, long bill) {
        return visit.own(() -> bills.get(bill), Bill::accountId);
    }
}

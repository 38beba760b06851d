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
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.portal.BillComparisons;
import org.ratebook.office.portal.CustomerVisit;
import org.ratebook.office.portal.rules.PlainWords;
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
        BillViews sheets,
        BillPdfs pdfs,
        BillRecalculation recalculation,
        BillComparisons comparisons,
        LedgerEntries entries,
        Editions editions) {

    @GetMapping("/bills")
    ModelAndView list(CustomerVisit visit, Paging paging) {
        return Pages.show(
                "portal/bills",
                "visit",
                visit,
                "bills",
                bills.ofAccount(visit.account().id(), paging));
    }

    @GetMapping("/activity")
    ModelAndView activity(CustomerVisit visit, Paging paging) {
        return Pages.show(
                "portal/activity",
                "visit",
                visit,
                "entries",
                entries.of(visit.account().id(), paging));
    }

    @GetMapping("/bills/{bill}")
    ModelAndView show(CustomerVisit visit, @PathVariable long bill) {
        return Pages.show(
                "portal/bill",
                "visit",
                visit,
                "sheet",
                sheets.of(own(visit, bill).id()));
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
                        editions.recall(explanation.part().basis().edition()).book()))
                .toList();
        return Pages.show(
                "portal/why", "visit", visit, "sheet", sheets.of(bill), "explanations", explanations, "words", words);
    }

    @GetMapping("/bills/{bill}/changes")
    ModelAndView changes(CustomerVisit visit, @PathVariable long bill) {
        BillView sheet = sheets.of(own(visit, bill).id());
        return Pages.show(
                "portal/changes",
                "visit",
                visit,
                "sheet",
                sheet,
                "comparisons",
                sheet.services().stream()
                        .map(service -> comparisons.of(service.part()))
                        .toList());
    }

    private Bill own(CustomerVisit visit, long bill) {
        return visit.own(() -> bills.get(bill), Bill::accountId);
    }
}

package org.ratebook.office.portal;

import java.util.List;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillPdfs;
import org.ratebook.office.billing.BillSheet;
import org.ratebook.office.billing.BillSheets;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.Explanation;
import org.ratebook.office.billing.Recomputation;
import org.ratebook.office.ledger.Entries;
import org.ratebook.office.library.Editions;
import org.ratebook.office.platform.OpenRoute;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Pages;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(Visit.PATH)
@OpenRoute(Visit.GUARD)
class CustomerBillPages {
    private final Bills bills;
    private final BillSheets sheets;
    private final BillPdfs pdfs;
    private final Recomputation recomputation;
    private final Comparisons comparisons;
    private final Entries entries;
    private final Editions editions;

    CustomerBillPages(
            Bills bills,
            BillSheets sheets,
            BillPdfs pdfs,
            Recomputation recomputation,
            Comparisons comparisons,
            Entries entries,
            Editions editions) {
        this.bills = bills;
        this.sheets = sheets;
        this.pdfs = pdfs;
        this.recomputation = recomputation;
        this.comparisons = comparisons;
        this.entries = entries;
        this.editions = editions;
    }

    @GetMapping("/bills")
    ModelAndView list(Visit visit, Paging paging) {
        return Pages.show(
                "portal/bills",
                "visit",
                visit,
                "bills",
                bills.ofAccount(visit.account().id(), paging));
    }

    @GetMapping("/activity")
    ModelAndView activity(Visit visit, Paging paging) {
        return Pages.show(
                "portal/activity",
                "visit",
                visit,
                "entries",
                entries.of(visit.account().id(), paging));
    }

    @GetMapping("/bills/{bill}")
    ModelAndView show(Visit visit, @PathVariable long bill) {
        return Pages.show(
                "portal/bill",
                "visit",
                visit,
                "sheet",
                sheets.of(own(visit, bill).id()));
    }

    @GetMapping("/bills/{bill}/pdf")
    ResponseEntity<byte[]> pdf(Visit visit, @PathVariable long bill) {
        return Downloads.pdf(BillPdfs.fileName(bill), pdfs.pdf(own(visit, bill).id()));
    }

    @GetMapping("/bills/{bill}/why")
    ModelAndView why(Visit visit, @PathVariable long bill) {
        List<Explanation> explanations = recomputation.explain(own(visit, bill));
        List<PlainWords> words = explanations.stream()
                .map(explanation -> new PlainWords(
                        editions.recall(explanation.part().basis().edition()).book()))
                .toList();
        return Pages.show(
                "portal/why", "visit", visit, "sheet", sheets.of(bill), "explanations", explanations, "words", words);
    }

    @GetMapping("/bills/{bill}/changes")
    ModelAndView changes(Visit visit, @PathVariable long bill) {
        BillSheet sheet = sheets.of(own(visit, bill).id());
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

    private Bill own(Visit visit, long bill) {
        return visit.own(() -> bills.get(bill), Bill::accountId);
    }
}

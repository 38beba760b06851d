package org.ratebook.office.billing.pages;

import java.util.List;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillRecalculation;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.BillViews;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Downloads;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** A bill, its explanation and its cancellation, and an account's list of bills. */
@Controller
@Requires(Permission.VIEW)
record BillPages(
        Bills bills,
        BillViews views,
        BillPdfs printer,
        BillRecalculation recalculation,
        BillCancellations cancellations,
        BillRuns runs,
        AccountFrames frames,
        Accounts accounts,
        OfficeClock clock) {

    @GetMapping("/bills/{id}")
    ModelAndView bill(@PathVariable long id) {
        return Pages.show("billing/bill", "view", views.of(id));
    }

    @GetMapping("/bills/{id}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable long id) {
        return Downloads.pdf(BillPdfs.fileName(id), printer.pdf(id));
    }

    @GetMapping("/bills/{id}/explanation")
    ModelAndView explanation(@PathVariable long id) {
        Bill bill = bills.get(id);
        return Pages.show("billing/explanation", "bill", bill, "parts", recalculation.explain(bill));
    }

    @GetMapping("/bills/{id}/cancel")
    @Requires(Permission.APPROVE)
    ModelAndView askToCancel(@PathVariable long id) {
        Bill bill = bills.get(id);
        return bill.cancelled()
                ? Pages.redirect("/bills/{id}", id)
                : Pages.show("billing/cancel", "bill", bill, "affected", cancellations.affectedBy(bill));
    }

    @PostMapping("/bills/{id}/cancel")
    @Requires(Permission.APPROVE)
    ModelAndView cancel(@PathVariable long id, @Form Reason form) {
        int cancelled = cancellations.cancel(id, clock.today(), form.reason()).size();
        return Pages.done(
                (cancelled > 1 ? cancelled + " bills are" : "The bill is")
                        + " cancelled. Correct the reads, terms or values, then choose Bill now.",
                "/accounts/{number}/bills",
                bills.get(id).account());
    }

    @GetMapping("/accounts/{number}/bills")
    ModelAndView ofAccount(@PathVariable String number, Paging paging) {
        AccountFrame frame = frames.of(number, "bills");
        Paged<Bill> page = bills.ofAccount(frame.account().id(), paging);
        return Pages.show("billing/accountBills", "frame", frame)
                .addObject("bills", page)
                .addObject(
                        "parts",
                        bills.parts(page.items().stream().mapToLong(Bill::id).toArray()));
    }

    @PostMapping("/accounts/{number}/bills")
    @Requires(Permission.RUN_BILLS)
    ModelAndView billNow(@PathVariable String number) {
        List<Bill> issued = runs.billAccount(accounts.get(number).id(), clock.today());
        if (issued.isEmpty()) {
            throw new Refusal("There is nothing to bill: no unbilled period has ended.", "Enter a read first.");
        }
        return issued.size() == 1
                ? Pages.done("The bill is issued.", "/bills/{id}", issued.get(0).id())
                : Pages.done(issued.size() + " bills are issued.", "/accounts/{number}/bills", number);
    }
}

package org.ratebook.office.supply.pages;

import java.util.List;
import org.ratebook.engine.supply.Fund;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.supply.FundRequest;
import org.ratebook.office.supply.FundRequests;
import org.ratebook.office.supply.Funds;
import org.ratebook.office.supply.sql.FundStore;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.APPROVE)
record FundPages(Funds funds, FundRequests requests, FundStore store, OfficeClock clock) {
    private static final String FUND = "/funds/{book}";
    private static final String REQUEST = "/fund-requests/{id}";

    @GetMapping("/funds")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.CONSTRUCTION, order = 60, label = "Funds")
    ModelAndView list() {
        List<Fund> all = funds.all();
        return all.size() == 1
                ? Pages.redirect(FUND, all.get(0).book().id())
                : Pages.show("supply/funds", "funds", all);
    }

    @GetMapping(FUND)
    @Requires(Permission.VIEW)
    ModelAndView show(@PathVariable String book, Paging paging) {
        return Pages.show("supply/fund")
                .addObject("fund", funds.get(book))
                .addObject("balance", store.balance(book, clock.today()))
                .addObject("next", store.nextMonth(book))
                .addObject("requests", store.requests(book))
                .addObject("movements", store.movements(book, paging));
    }

    @PostMapping(FUND + "/open")
    ModelAndView open(@PathVariable String book, @Form Funds.Opening form) {
        funds.open(book, form, clock.today());
        return Pages.done("The opening balance is recorded.", FUND, book);
    }

    @PostMapping(FUND + "/contributions")
    ModelAndView contribute(@PathVariable String book, @Form Funds.MonthsReceipts form) {
        return Pages.done(
                "Contributed "
                        + funds.contribute(book, form, clock.today()).amount().display() + ".",
                FUND,
                book);
    }

    @GetMapping(FUND + "/requests")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView blank(@PathVariable String book) {
        return Pages.show("supply/newRequest", "fund", funds.get(book));
    }

    @PostMapping(FUND + "/requests")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView receive(@PathVariable String book, @Form FundRequest.Received form) {
        return Pages.done(
                "The request is recorded.",
                REQUEST,
                requests.receive(book, form, clock.today()).id());
    }

    @GetMapping(REQUEST)
    @Requires(Permission.VIEW)
    ModelAndView request(@PathVariable long id) {
        FundRequest request = store.request(id);
        return Pages.show("supply/request")
                .addObject("request", request)
                .addObject("terms", funds.get(request.book()).terms());
    }

    @PostMapping(REQUEST + "/decide")
    ModelAndView decide(@PathVariable long id, @Form FundRequest.Decided form) {
        requests.decide(id, form, clock.today());
        return Pages.done("The decision is recorded.", REQUEST, id);
    }

    @PostMapping(REQUEST + "/appeal")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView appeal(@PathVariable long id, @Form FundRequest.Appealed form) {
        requests.appeal(id, form, clock.today());
        return Pages.done("The appeal is recorded.", REQUEST, id);
    }

    @PostMapping(REQUEST + "/payments")
    ModelAndView pay(@PathVariable long id, @Form FundRequest.Paid form) {
        requests.pay(id, form, clock.today());
        return Pages.done("Paid " + form.amount().display() + ".", REQUEST, id);
    }

    @PostMapping(REQUEST + "/close")
    ModelAndView close(@PathVariable long id) {
        requests.close(id);
        return Pages.done("The request is closed.", REQUEST, id);
    }
}

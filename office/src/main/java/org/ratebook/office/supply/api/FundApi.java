package org.ratebook.office.supply.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.engine.supply.Fund;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.supply.FundRequest;
import org.ratebook.office.supply.FundRequests;
import org.ratebook.office.supply.Funds;
import org.ratebook.office.supply.sql.FundStore;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Requires(Permission.APPROVE)
@Tag(name = "Supply")
record FundApi(Funds funds, FundRequests requests, FundStore store, OfficeClock clock) {

    record FundSummary(
            String label, Money balance, Money cap, List<FundRequest> requests, Paged<Funds.Movement> movements) {}

    @GetMapping("/funds/{book}")
    @Requires(Permission.VIEW)
    FundSummary get(@PathVariable String book, Paging paging) {
        Fund fund = funds.get(book);
        LocalDate today = clock.today();
        return new FundSummary(
                fund.terms().label(),
                store.balance(book, today),
                fund.cap(today),
                store.requests(book),
                store.movements(book, paging));
    }

    @PostMapping("/funds/{book}/open")
    Funds.Movement open(@PathVariable String book, @RequestBody Funds.Opening opening) {
        return funds.open(book, opening, clock.today());
    }

    @PostMapping("/funds/{book}/contributions")
    Funds.Movement contribute(@PathVariable String book, @RequestBody Funds.MonthsReceipts receipts) {
        return funds.contribute(book, receipts, clock.today());
    }

    @PostMapping("/funds/{book}/requests")
    @Requires(Permission.SERVE_CUSTOMERS)
    FundRequest receive(@PathVariable String book, @RequestBody FundRequest.Received request) {
        return requests.receive(book, request, clock.today());
    }

    @PostMapping("/fund-requests/{id}/decide")
    FundRequest decide(@PathVariable long id, @RequestBody FundRequest.Decided decision) {
        return requests.decide(id, decision, clock.today());
    }

    @PostMapping("/fund-requests/{id}/appeal")
    @Requires(Permission.SERVE_CUSTOMERS)
    FundRequest appeal(@PathVariable long id, @RequestBody FundRequest.Appealed appeal) {
        return requests.appeal(id, appeal, clock.today());
    }

    @PostMapping("/fund-requests/{id}/payments")
    FundRequest pay(@PathVariable long id, @RequestBody FundRequest.Paid payment) {
        return requests.pay(id, payment, clock.today());
    }

    @PostMapping("/fund-requests/{id}/close")
    FundRequest close(@PathVariable long id) {
        return requests.close(id);
    }
}

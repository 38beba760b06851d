package org.ratebook.office.supply;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.decision.Deadline;
import org.ratebook.engine.supply.Fund;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.supply.sql.FundStore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Takes a request for a fund's money from receipt through decision and appeal to payment. */
@Component
public class FundRequests {
    private final FundStore store;
    private final Funds funds;
    private final ChangeLog log;

    FundRequests(FundStore store, Funds funds, ChangeLog log) {
        this.store = store;
        this.funds = funds;
        this.log = log;
    }

    /** Fixes the most that the request may be granted, so requests must be entered in order of receipt. */
    @Transactional
    public FundRequest receive(String book, FundRequest.Received request, LocalDate today) {
        Fund fund = funds.lock(book);
        List<FundRequest> earlier = store.requests(book);
        List<String> requesters = fund.terms().requesters();
        new MoneyChecks()
                .positive(request.amount())
                .notAfter(request.date(), today)
                .require(
                        requesters.contains(request.requester()),
                        "requester",
                        "The fund is not open to '" + request.requester() + "'.",
                        Names.suggest(request.requester(), requesters))
                .require(
                        earlier.stream().noneMatch(other -> other.receivedOn().isAfter(request.date())),
                        "date",
                        "A request that came later is already on record.",
                        "Requests are entered in the order that they came.")
                .refuseIfAny();
        Money paidSince = store.paidAfter(book, request.date());
        Money claimed =
                earlier.stream().map(other -> other.claim(request.date())).reduce(paidSince, Money::plus);
        Money available = fund.available(request.date(), store.balance(book, request.date()), claimed)
                .amount();
        long id = store.addRequest(book, request, available);
        return logged(id, "Received, for " + request.amount().display());
    }

    /** Records the first decision, dated the day that it is mailed, or the final ruling on an appeal. */
    @Transactional
    public FundRequest decide(long id, FundRequest.Decided decision, LocalDate today) {
        Fund fund = funds.lock(store.request(id).book());
        FundRequest request = store.request(id);
        boolean onAppeal = request.stage() == FundRequest.Stage.APPEALED;
        String clause = " (" + fund.terms().clause() + ").";
        since(Objects.requireNonNullElse(request.appealedOn(), request.receivedOn()), decision.date(), today)
                .reason(decision.reason())
                .require(
                        onAppeal || request.stage() == FundRequest.Stage.RECEIVED,
                        "",
                        "The request awaits no decision.",
                        "")
                .require(
                        decision.amount().compareTo(request.paid()) >= 0,
                        "amount",
                        request.paid().display() + " has been paid.",
                        "Grant at least that.")
                .require(
                        decision.amount().compareTo(request.limit()) <= 0,
                        "amount",
                        "The most that may be granted is " + request.limit().display() + clause,
                        "Grant less.")
                .require(
                        decision.amount().isZero() || decision.findingsMade(),
                        "findingsMade",
                        "A grant needs all of the findings" + clause,
                        "Make them, or grant nothing.")
                .refuseIfAny();
        store.decide(id, decision, onAppeal, fund.appealBy(decision.date()).day());
        return logged(id, "Granted " + decision.amount().display() + ": " + decision.reason());
    }

    @Transactional
    public FundRequest appeal(long id, FundRequest.Appealed appeal, LocalDate today) {
        Fund fund = funds.lock(store.request(id).book());
        FundRequest request = store.request(id);
        LocalDate mailed = request.decidedOn();
        if (mailed == null || !request.appealable(mailed)) {
            throw new Refusal("There is no decision that can be appealed.", "");
        }
        Deadline deadline = fund.appealBy(mailed);
        since(mailed, appeal.date(), today)
                .reason(appeal.reason())
                .require(
                        request.appealable(appeal.date()),
                        "date",
                        "The last day to appeal was " + deadline.day() + " (" + deadline.clause() + ").",
                        "The decision stands.")
                .refuseIfAny();
        store.appeal(id, appeal);
        return logged(id, "Appealed: " + appeal.reason());
    }

    /** Pays part of a grant. The amount is posted as a payable, for the city's accounts payable to send. */
    @Transactional
    public FundRequest pay(long id, FundRequest.Paid payment, LocalDate today) {
        Fund fund = funds.lock(store.request(id).book());
        FundRequest request = store.request(id);
        String key = "request:" + id + ":" + payment.reference();
        Optional<Funds.Movement> before = funds.find(request.book(), key);
        if (before.isPresent()) {
            if (before.get().date().equals(payment.date())
                    && before.get().amount().equals(payment.amount().negated())) {
                return request;
            }
            throw new Refusal(new Problem("reference", "Another payment has this reference.", "Give each its own."));
        }
        Money held = store.balance(request.book(), payment.date()).min(store.balance(request.book(), today));
        LocalDate openMonth =
                store.nextMonth(request.book()).map(month -> month.atDay(1)).orElse(payment.date());
        since(Objects.requireNonNullElse(request.decidedOn(), request.receivedOn()), payment.date(), today)
                .positive(payment.amount())
                .reference(payment.reference())
                .require(
                        !payment.date().isBefore(openMonth) || payment.date().equals(today),
                        "date",
                        "That month's contribution has been made.",
                        "Give a later day.")
                .require(
                        payment.amount().compareTo(request.unpaid()) <= 0,
                        "amount",
                        request.unpaid().display() + " of the grant is unpaid.",
                        "Pay no more than that.")
                .require(
                        payment.amount().compareTo(held) <= 0,
                        "amount",
                        "The fund holds " + held.display() + ".",
                        "Pay no more than that.")
                .refuseIfAny();
        String note = "Paid to " + request.name() + " for " + request.project() + ", " + payment.reference();
        funds.move(
                fund,
                key,
                new Funds.Movement(
                        0, Funds.Cause.PAYMENT, payment.date(), payment.amount().negated(), id, note),
                GlAccount.REFUNDS_PAYABLE.under("fund grants"));
        return store.request(id);
    }

    /** Releases the unpaid part of the request for later requests. */
    @Transactional
    public FundRequest close(long id) {
        funds.lock(store.request(id).book());
        store.close(id);
        return logged(id, "Closed");
    }

    private static MoneyChecks since(LocalDate earliest, LocalDate date, LocalDate today) {
        return new MoneyChecks()
                .notAfter(date, today)
                .require(
                        !date.isBefore(earliest),
                        "date",
                        "The step before was on " + earliest + ".",
                        "Give that day or a later one.");
    }

    private FundRequest logged(long id, String change) {
        log.record("fund request", Long.toString(id), change);
        return store.request(id);
    }
}

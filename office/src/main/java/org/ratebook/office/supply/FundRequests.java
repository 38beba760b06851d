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
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Takes a request for a fund's money from receipt through decision and appeal to payment. */
@Component
public class FundRequests {
    private final SqlClient jdbc;
    private final Funds funds;
    private final ChangeLog log;

    FundRequests(SqlClient jdbc, Funds funds, ChangeLog log) {
        this.jdbc = jdbc;
        this.funds = funds;
        this.log = log;
    }

    /** Fixes the most that it may be granted, so requests are entered in the order that they came. */
    @Transactional
    public FundRequest receive(String book, FundRequest.Received request, LocalDate today) {
        Fund fund = funds.lock(book);
        List<FundRequest> earlier = of(book);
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
        Money paidSince = jdbc.one(
                Money.class,
                "select coalesce(-sum(amount), 0) from fund_movement where book = ? and kind = 'payment' and date > ?",
                book,
                request.date());
        Money claimed =
                earlier.stream().map(other -> other.claim(request.date())).reduce(paidSince, Money::plus);
        Money available = fund.available(request.date(), funds.balance(book, request.date()), claimed)
                .amount();
        long id = jdbc.one(
                Long.class,
                """
                insert into fund_request (book, received_on, requester, name, project, time_frame, amount, available)
                values (?, ?, ?, ?, ?, ?, ?, ?) returning id""",
                book,
                request.date(),
                request.requester(),
                request.name(),
                request.project(),
                request.timeFrame(),
                request.amount(),
                available);
        return logged(id, "Received, for " + request.amount().display());
    }

    /** Records the first decision on the day that it is mailed, or after an appeal the final one. */
    @Transactional
    public FundRequest decide(long id, FundRequest.Decided decision, LocalDate today) {
        Fund fund = funds.lock(get(id).book());
        FundRequest request = get(id);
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
        jdbc.sql(
                        onAppeal
                                ? "update fund_request set stage = 'final', granted = :amount, heard_on = :date, ruling = :reason where id = :id"
                                : """
                        update fund_request set stage = 'decided', granted = :amount, decided_on = :date, decision = :reason, appeal_by = :appealBy
                        where id = :id""")
                .param("amount", decision.amount())
                .param("date", decision.date())
                .param("reason", decision.reason())
                .param("appealBy", fund.appealBy(decision.date()).day())
                .param("id", id)
                .update();
        return logged(id, "Granted " + decision.amount().display() + ": " + decision.reason());
    }

    @Transactional
    public FundRequest appeal(long id, FundRequest.Appealed appeal, LocalDate today) {
        Fund fund = funds.lock(get(id).book());
        FundRequest request = get(id);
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
        jdbc.update(
                "update fund_request set stage = 'appealed', appealed_on = ?, appeal = ? where id = ?",
                appeal.date(),
                appeal.reason(),
                id);
        return logged(id, "Appealed: " + appeal.reason());
    }

    /** Pays part of a grant. It is left payable, for the city's own accounts to send. */
    @Transactional
    public FundRequest pay(long id, FundRequest.Paid payment, LocalDate today) {
        Fund fund = funds.lock(get(id).book());
        FundRequest request = get(id);
        String key = "request:" + id + ":" + payment.reference();
        Optional<Funds.Movement> before = funds.find(request.book(), key);
        if (before.isPresent()) {
            if (before.get().date().equals(payment.date())
                    && before.get().amount().equals(payment.amount().negated())) {
                return request;
            }
            throw new Refusal(new Problem("reference", "Another payment has this reference.", "Give each its own."));
        }
        Money held = funds.balance(request.book(), payment.date()).min(funds.balance(request.book(), today));
        LocalDate openMonth =
                funds.nextMonth(request.book()).map(month -> month.atDay(1)).orElse(payment.date());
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
        return get(id);
    }

    /** Frees for later requests whatever this one has not been paid. */
    @Transactional
    public FundRequest close(long id) {
        funds.lock(get(id).book());
        jdbc.update("update fund_request set stage = 'closed' where id = ?", id);
        return logged(id, "Closed");
    }

    public FundRequest get(long id) {
        return jdbc.find(FundRequest.class, FundRequest.SELECT + "where id = ?", id)
                .orElseThrow(() -> new NotFound("Fund request " + id));
    }

    /** Newest first. */
    public List<FundRequest> of(String book) {
        return jdbc.list(FundRequest.class, FundRequest.SELECT + "where book = ? order by id desc", book);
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
        return get(id);
    }
}

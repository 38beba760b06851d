package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.Deposits;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Cases;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.DepositTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.standing.CreditRecords;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Asks a customer for a new deposit when their record calls for one. A deposit that the tariff requires is due at once;
 * one that it only allows, or whose amount needs an estimate, is proposed to staff.
 */
@Service
public class DepositDemands {
    private final DepositRows rows;
    private final DepositInquiries inquiries;
    private final DepositForms forms;
    private final CreditRecords records;
    private final Services services;
    private final Accounts accounts;
    private final Ledger ledger;

    DepositDemands(
            DepositRows rows,
            DepositInquiries inquiries,
            DepositForms forms,
            CreditRecords records,
            Services services,
            Accounts accounts,
            Ledger ledger) {
        this.rows = rows;
        this.inquiries = inquiries;
        this.forms = forms;
        this.records = records;
        this.services = services;
        this.accounts = accounts;
        this.ledger = ledger;
    }

    /**
     * Looks at one account now, as after a diversion has been put on its record.
     *
     * @param figures inputs that an amount may need, such as the loss; those that a book lacks are ignored
     * @return how many deposits were called for or withdrawn
     */
    @Transactional
    public int consider(long accountId, LocalDate day, Map<String, String> figures) {
        ledger.lock(List.of(accountId));
        CreditRecord record = records.of(accountId, day);
        return services.ofAccount(accountId).stream()
                .filter(details -> details.service().activeOn(day))
                .map(details -> details.service().book())
                .distinct()
                .mapToInt(book -> act(accountId, inquiries.plain(accountId, book, day), record, figures))
                .sum();
    }

    /** Asks for a proposed deposit, sized by today's bills and by any estimates that staff give. */
    @Transactional
    public Deposit ask(long id, Map<String, String> estimates, boolean onNextBill, LocalDate day) {
        Deposit deposit = rows.lock(id);
        deposit.require(deposit.state() == DepositState.PROPOSED, "asked for");
        Inquiry inquiry = DepositInquiries.answered(inquiries.about(deposit, day), estimates);
        Deposits.Call call = Deposits.call(
                        inquiry, records.of(deposit.accountId(), day), deposit.demand(), deposit.marksAfter())
                .orElseThrow(() -> new Refusal("The customer's record no longer calls for this deposit.", "Waive it."));
        Assessment asked = Deposits.amount(inquiry, call, covered(rows.of(deposit.accountId()), inquiry.book()));
        rows.size(deposit, asked, day);
        accounts.log(deposit.accountId(), "Asked for deposit " + id + " of " + asked.amount());
        if (asked.amount().isZero()) {
            return rows.end(deposit, DepositState.COVERED, day);
        }
        return forms.giveNotice(
                rows.set(
                        deposit,
                        "state = 'due', required_on = ?, on_next_bill = ?",
                        day,
                        onNextBill || call.demand().addedToBill()),
                day);
    }

    /** The inputs that the amount of a proposed deposit may need. */
    static Map<String, Input> questions(Book book, Deposit deposit) {
        return Cases.questions(book, demand(book, deposit).map(DepositTerms.Demand::amount).stream());
    }

    /** What an account has given or been asked for under a book, apart from deposits that are held separately. */
    static Money covered(List<Deposit> deposits, Book book) {
        return deposits.stream()
                .filter(deposit ->
                        deposit.book().equals(book.id()) && deposit.state().isLive() && !isSeparate(book, deposit))
                .map(Deposit::amount)
                .reduce(Money.ZERO, Money::plus);
    }

    /** Whether {@link #consider} would do anything. It reads nothing, so that close of day can sift accounts in sets. */
    static boolean needsAttention(Inquiry inquiry, CreditRecord record, List<Deposit> deposits) {
        return demandsOf(inquiry.book()).keySet().stream()
                        .anyMatch(id -> newCall(inquiry, record, deposits, id).isPresent())
                || deposits.stream()
                        .anyMatch(
                                deposit -> deposit.book().equals(inquiry.book().id())
                                        && hasLostItsCause(deposit, inquiry, record));
    }

    /** Withdraws a deposit that is not yet given, if the marks that called for it are no longer on the record. */
    boolean withdrawIfBaseless(Deposit deposit, Inquiry inquiry, CreditRecord record) {
        if (!hasLostItsCause(deposit, inquiry, record)) {
            return false;
        }
        rows.credit(
                deposit,
                deposit.held(),
                inquiry.on(),
                "Deposit withdrawn: the record no longer calls for it",
                deposit.clause());
        rows.end(deposit, DepositState.WITHDRAWN, inquiry.on());
        return true;
    }

    private int act(long accountId, Inquiry inquiry, CreditRecord record, Map<String, String> figures) {
        int done = 0;
        for (Deposit deposit : rows.where(
                "d.account_id = ? and d.book = ?", accountId, inquiry.book().id())) {
            done += withdrawIfBaseless(deposit, inquiry, record) ? 1 : 0;
        }
        for (String id : demandsOf(inquiry.book()).keySet()) {
            List<Deposit> deposits = rows.of(accountId);
            Optional<Deposits.Call> call = newCall(inquiry, record, deposits, id);
            if (call.isPresent()) {
                Map<String, String> known = new HashMap<>(figures);
                known.keySet().retainAll(inquiry.book().inputs().keySet());
                open(
                        accountId,
                        inquiries
                                .about(accountId, inquiry.book().id(), inquiry.on())
                                .withInputs(known),
                        call.get(),
                        deposits);
                done++;
            }
        }
        return done;
    }

    private void open(long accountId, Inquiry inquiry, Deposits.Call call, List<Deposit> deposits) {
        Book book = inquiry.book();
        Assessment asked;
        DepositState state;
        try {
            asked = Deposits.amount(inquiry, call, covered(deposits, book));
            state = asked.amount().isZero()
                    ? DepositState.COVERED
                    : asked.discretionary() ? DepositState.PROPOSED : DepositState.DUE;
        } catch (Refusal lacksAFigure) {
            List<String> steps = new ArrayList<>(call.steps());
            steps.add("The amount needs an estimate: "
                    + lacksAFigure.problems().get(0).cause());
            asked = new Assessment(
                    call.id(), call.demand().label(), Money.ZERO, call.demand().clause(), true, steps);
            state = DepositState.PROPOSED;
        }
        var cause = new DepositRows.Cause(
                call.id(),
                answeredThrough(deposits, book, call.id()),
                call.demand().addedToBill());
        Deposit deposit = rows.add(
                accountId, book.id(), "demand:" + accountId + ":" + deposits.size(), cause, asked, state, inquiry.on());
        if (state == DepositState.DUE) {
            forms.giveNotice(deposit, inquiry.on());
        } else if (state == DepositState.PROPOSED) {
            rows.note(deposit, inquiry.on(), "Proposed to staff: " + deposit.label() + " (" + deposit.clause() + ")");
        }
    }

    /** None is made twice, and one that is only allowed is not proposed while another waits. */
    private static Optional<Deposits.Call> newCall(
            Inquiry inquiry, CreditRecord record, List<Deposit> deposits, String id) {
        Book book = inquiry.book();
        return Deposits.call(inquiry, record, id, answeredThrough(deposits, book, id))
                .filter(call -> deposits.stream()
                        .filter(other ->
                                other.book().equals(book.id()) && other.state().isOpen())
                        .noneMatch(other -> call.demand().separate()
                                ? other.demand().equals(id) && other.state() == DepositState.PROPOSED
                                : other.demand().equals(id)
                                        || (call.demand().mayCharge() != null && !isSeparate(book, other))));
    }

    /** A demand's marks are answered when it is made or waived, and everyone's when a deposit is first set or returned. */
    private static @Nullable LocalDate answeredThrough(List<Deposit> deposits, Book book, String id) {
        boolean separate = Objects.requireNonNull(demandsOf(book).get(id)).separate();
        List<LocalDate> days = new ArrayList<>();
        for (Deposit deposit : deposits) {
            if (!deposit.book().equals(book.id()) || deposit.state() == DepositState.WITHDRAWN) {
                continue;
            }
            if (deposit.demand().equals(id) || (!separate && deposit.demand().isEmpty())) {
                days.add(Objects.requireNonNullElse(deposit.endedOn(), deposit.requiredOn()));
            } else if (!separate && deposit.state() == DepositState.RETURNED) {
                days.add(Objects.requireNonNull(deposit.endedOn()));
            }
        }
        return days.stream().max(Comparator.naturalOrder()).orElse(null);
    }

    private static boolean hasLostItsCause(Deposit deposit, Inquiry inquiry, CreditRecord record) {
        if (deposit.demand().isEmpty()
                || !deposit.state().isOpen()
                || deposit.securedOn() != null
                || deposit.requiredOn().isAfter(inquiry.on())) {
            return false;
        }
        // Once it has been asked for, it does not lapse merely because its marks grow old.
        Inquiry asked = deposit.state() == DepositState.PROPOSED ? inquiry : inquiry.on(deposit.requiredOn());
        return Deposits.call(asked, record, deposit.demand(), deposit.marksAfter())
                .isEmpty();
    }

    static boolean isSeparate(Book book, Deposit deposit) {
        return demand(book, deposit).filter(DepositTerms.Demand::separate).isPresent();
    }

    private static Optional<DepositTerms.Demand> demand(Book book, Deposit deposit) {
        return Optional.ofNullable(demandsOf(book).get(deposit.demand()));
    }

    private static Map<String, DepositTerms.Demand> demandsOf(Book book) {
        DepositTerms terms = book.terms().deposits();
        return terms == null ? Map.of() : terms.demands();
    }
}

package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.HeldDeposit;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Returns deposits with any interest: at close of day once the book's conditions are met, or early on a manager's
 * decision.
 */
@Service
@Order(210)
public class DepositReturns implements CloseOfDayStep {
    private final DepositStore store;
    private final RuleContexts contexts;
    private final CreditRecords records;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final Ledger ledger;

    DepositReturns(
            DepositStore store,
            RuleContexts contexts,
            CreditRecords records,
            TariffLibrary library,
            Accounts accounts,
            Ledger ledger) {
        this.store = store;
        this.contexts = contexts;
        this.records = records;
        this.library = library;
        this.accounts = accounts;
        this.ledger = ledger;
    }

    @Override
    public String name() {
        return "Return deposits";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<String> books = store.booksWithHeldDeposits();
        if (books.isEmpty()) {
            return 0;
        }
        Map<Long, LocalDate> missed = new HashMap<>();
        batch.queued().forEach(entry -> missed.put(entry.accountId(), entry.day()));
        TariffCatalog catalog = library.catalog();
        long done = 0;
        for (String book : books) {
            Edition edition = catalog.edition(book);
            Optional<LocalDate> heldSince = Stream.ofNullable(
                            edition.book().terms().deposits())
                    .flatMap(terms -> terms.returns().stream())
                    // Months differ in length, so the search reaches a little further than the review will.
                    .map(standard -> day.plusDays(3).minus(standard.after()))
                    .max(Comparator.naturalOrder());
            if (heldSince.isPresent()) {
                List<Deposit> mature = store.heldSince(book, heldSince.get(), day);
                List<Deposit> due =
                        batch.scan(mature, Deposit::accountId, chunk -> earnedBack(chunk, missed.keySet(), day));
                done += batch.each(
                        due,
                        Deposit::accountId,
                        deposit -> missed.getOrDefault(deposit.accountId(), day)
                                .datesUntil(day.plusDays(1))
                                .anyMatch(on -> returnIfEarned(deposit.id(), on)));
            }
        }
        return done;
    }

    HeldDeposit.Review review(Deposit deposit, LocalDate day) {
        return deposit.asHeld(day)
                .review(contexts.about(deposit.accountId(), deposit.book(), day), records.of(deposit.accountId(), day));
    }

    /** Returns a deposit before its time, as when credit has been established in another way. */
    @Transactional
    public Deposit returnEarly(long id, String reason, LocalDate day) {
        Deposit deposit = store.lock(id);
        if (deposit.state() == DepositState.RETURNED) {
            return deposit;
        }
        deposit.require(deposit.state() == DepositState.HELD, "returned");
        new MoneyChecks().reason(reason).refuseIfAny();
        accounts.log(deposit.accountId(), "Returned deposit " + id + ": " + reason);
        giveBack(
                deposit,
                day,
                returned(deposit) + ": " + reason,
                review(deposit, day).clause());
        return store.end(deposit, DepositState.RETURNED, day);
    }

    /** Credits the amount held and its interest to the account, and returns their sum. */
    public Money giveBack(Deposit deposit, LocalDate day, String what, String clause) {
        RuleContext context = contexts.about(deposit.accountId(), deposit.book(), day);
        Optional<Assessment> interest = deposit.asHeld(day).interest(context, records.of(deposit.accountId(), day));
        store.credit(deposit, deposit.held(), day, what, clause);
        interest.ifPresent(earned -> {
            long entryId =
                    ledger.post(store.posting(deposit, EntryKind.DEPOSIT_INTEREST, day, earned.label(), earned.clause())
                            .relieve(GlAccount.INTEREST_PAID, earned.amount())
                            .build());
            store.record(deposit, day, earned.label() + ": " + String.join("; ", earned.steps()), Money.ZERO, entryId);
        });
        return deposit.held().plus(interest.map(Assessment::amount).orElse(Money.ZERO));
    }

    /**
     * Also includes accounts in the exception queue, whose deposits may have become returnable on a day they missed.
     */
    private List<Deposit> earnedBack(List<Deposit> chunk, Set<Long> queued, LocalDate day) {
        long[] ids = chunk.stream().mapToLong(Deposit::accountId).distinct().toArray();
        Map<Long, CreditRecord> marked = records.of(ids, day);
        BiFunction<Long, String, RuleContext> contextOf = contexts.aboutAccounts(ids, day);
        return chunk.stream()
                .filter(deposit -> queued.contains(deposit.accountId())
                        || deposit.asHeld(day)
                                .review(
                                        contextOf.apply(deposit.accountId(), deposit.book()),
                                        marked.getOrDefault(deposit.accountId(), CreditRecord.CLEAN))
                                .returned())
                .toList();
    }

    private boolean returnIfEarned(long id, LocalDate day) {
        Deposit deposit = store.lock(id);
        HeldDeposit.Review review = review(deposit, day);
        if (deposit.state() != DepositState.HELD || !review.returned()) {
            return false;
        }
        giveBack(deposit, day, returned(deposit), review.clause());
        review.steps().forEach(step -> store.note(deposit, day, step));
        store.end(deposit, DepositState.RETURNED, day);
        return true;
    }

    private static String returned(Deposit deposit) {
        return deposit.form() == null ? "Deposit returned" : deposit.form() + " released";
    }
}

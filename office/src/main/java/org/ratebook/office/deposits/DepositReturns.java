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
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.FaultIsolation;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gives deposits back, with any interest: when they have been earned back, or sooner if a manager says so. */
@Service
@Order(210)
public class DepositReturns implements CloseOfDayStep {
    private final DepositStore rows;
    private final RuleContexts contexts;
    private final CreditRecords records;
    private final TariffLibrary library;
    private final Accounts accounts;
    private final Ledger ledger;
    private final SqlClient jdbc;

    DepositReturns(
            DepositStore rows,
            RuleContexts contexts,
            CreditRecords records,
            TariffLibrary library,
            Accounts accounts,
            Ledger ledger,
            SqlClient jdbc) {
        this.rows = rows;
        this.contexts = contexts;
        this.records = records;
        this.library = library;
        this.accounts = accounts;
        this.ledger = ledger;
        this.jdbc = jdbc;
    }

    @Override
    public String name() {
        return "Return deposits";
    }

    @Override
    public long close(LocalDate day, FaultIsolation.Batch batch) {
        List<String> books = booksWithDeposits();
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
                List<Deposit> mature = rows.list(DepositStore.SELECT + """
                        where d.state = 'held' and d.book = ? and d.secured_on <= ? and exists (
                            select from accounts_service s where s.account_id = d.account_id and s.book = d.book
                            and (s.stops_on is null or s.stops_on > ?)) order by d.id""", book, heldSince.get(), day);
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
        Deposit deposit = rows.lock(id);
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
        return rows.end(deposit, DepositState.RETURNED, day);
    }

    /** Credits all that is held, with its interest, and says how much that was. */
    public Money giveBack(Deposit deposit, LocalDate day, String what, String clause) {
        RuleContext context = contexts.about(deposit.accountId(), deposit.book(), day);
        Optional<Assessment> interest = deposit.asHeld(day).interest(context, records.of(deposit.accountId(), day));
        rows.credit(deposit, deposit.held(), day, what, clause);
        interest.ifPresent(earned -> {
            long entryId =
                    ledger.post(rows.posting(deposit, EntryKind.DEPOSIT_INTEREST, day, earned.label(), earned.clause())
                            .relieve(GlAccount.INTEREST_PAID, earned.amount())
                            .build());
            rows.record(deposit, day, earned.label() + ": " + String.join("; ", earned.steps()), Money.ZERO, entryId);
        });
        return deposit.held().plus(interest.map(Assessment::amount).orElse(Money.ZERO));
    }

    private List<String> booksWithDeposits() {
        return jdbc.sql("select distinct book from deposit where state = 'held' order by book")
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** One that was set aside may have been earned back on a day that it missed. */
    private List<Deposit> earnedBack(List<Deposit> chunk, Set<Long> setAside, LocalDate day) {
        long[] ids = chunk.stream().mapToLong(Deposit::accountId).distinct().toArray();
        Map<Long, CreditRecord> marked = records.of(ids, day);
        BiFunction<Long, String, RuleContext> asked = contexts.aboutAccounts(ids, day);
        return chunk.stream()
                .filter(deposit -> setAside.contains(deposit.accountId())
                        || deposit.asHeld(day)
                                .review(
                                        asked.apply(deposit.accountId(), deposit.book()),
                                        marked.getOrDefault(deposit.accountId(), CreditRecord.CLEAN))
                                .returned())
                .toList();
    }

    private boolean returnIfEarned(long id, LocalDate day) {
        Deposit deposit = rows.lock(id);
        HeldDeposit.Review review = review(deposit, day);
        if (deposit.state() != DepositState.HELD || !review.returned()) {
            return false;
        }
        giveBack(deposit, day, returned(deposit), review.clause());
        review.steps().forEach(step -> rows.note(deposit, day, step));
        rows.end(deposit, DepositState.RETURNED, day);
        return true;
    }

    private static String returned(Deposit deposit) {
        return deposit.form() == null ? "Deposit returned" : deposit.form() + " released";
    }
}

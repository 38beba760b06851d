package org.ratebook.office.supply;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.supply.Fund;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.changes.ChangeLog;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.supply.sql.FundStore;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Posts a fund's movements to the ledger. They are made in date order, so no balance is ever restated. */
@Component
public class Funds {
    private final FundStore store;
    private final TariffLibrary library;
    private final Ledger ledger;
    private final Locks locks;
    private final ChangeLog log;

    Funds(FundStore store, TariffLibrary library, Ledger ledger, Locks locks, ChangeLog log) {
        this.store = store;
        this.library = library;
        this.ledger = ledger;
        this.locks = locks;
        this.log = log;
    }

    /** Why money moved. */
    public enum Cause {
        OPENING_BALANCE,
        CONTRIBUTION,
        PAYMENT
    }

    /** Money paid into the fund, or out of it if negative. */
    public record Movement(
            long id,
            Cause kind,
            LocalDate date,
            Money amount,
            @Nullable Long requestId,
            String note) {}

    /** The balance that a fund had in the utility's earlier system. */
    public record Opening(LocalDate date, Money amount) {}

    /** The gross receipts of the month that contains {@code date}. */
    public record MonthsReceipts(LocalDate date, Money amount) {}

    @Transactional
    public Movement open(String book, Opening opening, LocalDate today) {
        Fund fund = lock(book);
        Money cap = fund.cap(opening.date());
        new MoneyChecks()
                .positive(opening.amount())
                .notAfter(opening.date(), today)
                .require(
                        opening.amount().compareTo(cap) <= 0,
                        "amount",
                        "The fund holds at most " + cap.display() + ".",
                        "Check the balance.")
                .require(
                        store.movements(book, Paging.first(1)).items().isEmpty(),
                        "",
                        "The fund already has movements.",
                        "")
                .refuseIfAny();
        return move(
                fund,
                "opening",
                new Movement(0, Cause.OPENING_BALANCE, opening.date(), opening.amount(), null, "Opening balance"),
                GlAccount.OPENING_BALANCES);
    }

    /** Posts a month's contribution, dated its last day. Months must be consecutive, and each is posted once. */
    @Transactional
    public Movement contribute(String book, MonthsReceipts receipts, LocalDate today) {
        Fund fund = lock(book);
        YearMonth month = YearMonth.from(receipts.date());
        YearMonth next = store.nextMonth(book).orElse(month);
        new MoneyChecks()
                .notNegative("amount", receipts.amount())
                .require(month.atEndOfMonth().isBefore(today), "date", month + " has not ended.", "Wait until it has.")
                .require(
                        month.equals(next),
                        "date",
                        "The next contribution is for " + next + ".",
                        "Give that month's receipts.")
                .refuseIfAny();
        Assessment due = fund.contribution(
                month,
                receipts.amount(),
                store.balance(book, month.atDay(1).minusDays(1)),
                store.balance(book, month.atEndOfMonth()));
        String note = "For " + Show.month(month) + ", on receipts of "
                + receipts.amount().display() + " (" + due.clause() + ")";
        return move(
                fund,
                month.toString(),
                new Movement(0, Cause.CONTRIBUTION, month.atEndOfMonth(), due.amount(), null, note),
                GlAccount.FUND_TRANSFERS);
    }

    public Fund get(String book) {
        Edition edition = library.edition(book);
        return Fund.of(edition.book(), edition.values());
    }

    public List<Fund> all() {
        TariffCatalog catalog = library.catalog();
        return catalog.ids().stream()
                .map(catalog::edition)
                .filter(edition -> edition.book().supply().fund() != null)
                .map(edition -> Fund.of(edition.book(), edition.values()))
                .toList();
    }

    Fund lock(String book) {
        locks.hold("funds");
        return get(book);
    }

    Optional<Movement> find(String book, String key) {
        return ledger.find(ledgerKey(book, key)).map(entry -> store.movementOfEntry(entry.id()));
    }

    Movement move(Fund fund, String key, Movement movement, GlAccount opposite) {
        String book = fund.book().id();
        String description = fund.terms().label() + ": " + movement.note();
        Long entry = movement.amount().isZero()
                ? null
                : ledger.post(Posting.of(ledgerKey(book, key), EntryKind.FUND, movement.date(), description)
                        .clause(fund.terms().clause())
                        .move(opposite, GlAccount.FUNDS.under(book), movement.amount())
                        .build());
        log.record("fund", book, description + ", " + movement.amount().display());
        return store.addMovement(book, movement, entry);
    }

    private static String ledgerKey(String book, String key) {
        return "fund:" + book + ":" + key;
    }
}

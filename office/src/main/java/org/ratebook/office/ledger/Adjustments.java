package org.ratebook.office.ledger;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.ledger.NewAdjustment.Direction;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Entries that a manager makes by hand, each with a reason on the ledger and a name in the change log. */
@Service
public class Adjustments {
    /** Other kinds have a record elsewhere, such as a bill or a payment, and are undone from there. */
    private static final Set<EntryKind> REVERSED_BY_HAND = EnumSet.of(
            EntryKind.ADJUSTMENT,
            EntryKind.OPENING_BALANCE,
            EntryKind.FEE,
            EntryKind.LATE_CHARGE,
            EntryKind.INTEREST,
            EntryKind.REFUND);

    private final Ledger ledger;
    private final Accounts accounts;
    private final ChangeLog changes;

    Adjustments(Ledger ledger, Accounts accounts, ChangeLog changes) {
        this.ledger = ledger;
        this.accounts = accounts;
        this.changes = changes;
    }

    @Transactional
    public LedgerEntry make(Account account, NewAdjustment adjustment, LocalDate today) {
        boolean charge = adjustment.direction() == Direction.CHARGE;
        LocalDate due = adjustment.due();
        new MoneyChecks()
                .reference(adjustment.reference())
                .positive(adjustment.amount())
                .notAfter(adjustment.date(), today)
                .reason(adjustment.reason())
                .require(due == null || charge, "due", "A credit has no due date.", "Leave it empty.")
                .require(
                        due == null || !due.isBefore(adjustment.date()),
                        "due",
                        "A charge cannot fall due before it is made.",
                        "Use " + adjustment.date() + " or a later date.")
                .refuseIfAny();

        String key = "adjustment:" + adjustment.reference();
        Money amount = charge ? adjustment.amount() : adjustment.amount().negated();
        ledger.lock(List.of(account.id()));
        boolean repeat = ledger.find(key).isPresent();
        long id = ledger.post(
                Posting.of(key, EntryKind.ADJUSTMENT, adjustment.date(), "Adjustment: " + adjustment.reason())
                        .account(account.id())
                        .clause(adjustment.clause())
                        .due(due)
                        .appliesTo(adjustment.appliesTo())
                        .charge(GlAccount.ADJUSTMENTS, amount)
                        .build());
        if (!repeat) {
            changes.record(
                    "account", account.number(), "Adjusted the balance by " + amount + ": " + adjustment.reason());
        }
        return ledger.entry(id);
    }

    /** Waives a fee or late charge, or undoes an adjustment, refund or opening balance, and gives the reversal. */
    @Transactional
    public LedgerEntry reverse(long entryId, LocalDate date, String reason, LocalDate today) {
        LedgerEntry entry = ledger.entry(entryId);
        new MoneyChecks()
                .notAfter(date, today)
                .reason(reason)
                .require(
                        REVERSED_BY_HAND.contains(entry.kind()),
                        "",
                        "An entry of the kind \"" + Words.label(entry.kind()) + "\" is not reversed from the ledger.",
                        "Undo it from its own page: cancel a bill, reverse a payment.")
                .refuseIfAny();
        long id = ledger.reverse(entryId, date, entry.description() + ", reversed: " + reason);
        if (entry.reversedBy() == null && entry.accountId() != null) {
            String number = accounts.get(entry.accountId()).number();
            changes.record("account", number, "Reversed entry " + entryId + " of " + entry.amount() + ": " + reason);
        }
        return ledger.entry(id);
    }

    public static boolean mayReverse(LedgerEntry entry) {
        return REVERSED_BY_HAND.contains(entry.kind()) && entry.reversedBy() == null;
    }
}

package org.ratebook.office.plans;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.plans.rules.ArrangementTerms;
import org.ratebook.office.plans.sql.PlanStore;
import org.ratebook.office.platform.ActingUser;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Grants payment extensions. An extension is a promise to the customer, so it cannot be revoked; it only expires. */
@Service
public class PaymentExtensions {
    /** Guards against a mistyped year. */
    private static final Period LONGEST = Period.ofMonths(6);

    private final PlanStore store;
    private final ArrangementTerms terms;
    private final Accounts accounts;
    private final Ledger ledger;
    private final CloseOfDayQueue queue;
    private final ActingUser user;
    private final AccountHistories histories;

    PaymentExtensions(
            PlanStore store,
            ArrangementTerms terms,
            Accounts accounts,
            Ledger ledger,
            CloseOfDayQueue queue,
            ActingUser user,
            AccountHistories histories) {
        this.store = store;
        this.terms = terms;
        this.accounts = accounts;
        this.ledger = ledger;
        this.queue = queue;
        this.user = user;
        this.histories = histories;
    }

    /** Repeating a request returns the extension that it first granted. */
    @Transactional
    public PaymentExtension grant(long accountId, NewExtension asked, LocalDate day) {
        ledger.lock(List.of(accountId));
        RuleContext context = terms.of(accountId, day);
        String clause = context.require(context.terms().plans(), "plans").clause();
        List<OpenItem> items = histories.position(accountId, day).items().stream()
                .filter(item -> item.isPastDue(asked.until())
                        || (item.terms() == OpenItem.Terms.EXTENDED
                                && asked.until().equals(item.payBy())))
                .toList();
        new MoneyChecks()
                .reason(asked.reason())
                .require(
                        !asked.until().isBefore(day) && !asked.until().isAfter(day.plus(LONGEST)),
                        "until",
                        "An extension cannot run through " + asked.until() + ".",
                        "Give a day from " + day + " to " + day.plus(LONGEST) + ", or offer a payment plan.")
                .require(
                        !items.isEmpty(),
                        "until",
                        "Nothing unpaid falls due before " + asked.until() + ".",
                        "No extension is needed.")
                .refuseIfAny();
        List<String> keys =
                items.stream().map(item -> item.charge().key()).distinct().toList();
        return store.extensions(accountId).stream()
                .filter(earlier -> earlier.until().equals(asked.until())
                        && earlier.charges().containsAll(keys))
                .findFirst()
                .orElseGet(() -> {
                    accounts.log(
                            accountId, "Extended the time to pay through " + asked.until() + ": " + asked.reason());
                    queue.recalculateFrom(accountId, day);
                    return store.addExtension(
                            accountId, asked, keys, OpenItem.total(items.stream()), day, user.name(), clause);
                });
    }
}

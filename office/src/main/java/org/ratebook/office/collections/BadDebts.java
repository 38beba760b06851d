package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.collections.BadDebtRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountLocks;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Holders;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.sql.BadDebtStore;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.Words;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Handles the debt of a closed account: transfer to another account, referral to an agency, write-off and recovery. */
@Service
public class BadDebts {

    private final BadDebtStore store;
    private final Ledger ledger;
    private final Balances balances;
    private final Accounts accounts;
    private final Holders holders;
    private final Services services;
    private final ShutOffs shutOffs;
    private final AccountHistories histories;
    private final AccountLocks accountLocks;

    BadDebts(
            BadDebtStore store,
            Ledger ledger,
            Balances balances,
            Accounts accounts,
            Holders holders,
            Services services,
            ShutOffs shutOffs,
            AccountHistories histories,
            AccountLocks accountLocks) {
        this.store = store;
        this.ledger = ledger;
        this.balances = balances;
        this.accounts = accounts;
        this.holders = holders;
        this.services = services;
        this.shutOffs = shutOffs;
        this.histories = histories;
        this.accountLocks = accountLocks;
    }

    /** A debt that went to a collection agency. It stays on the account until it is paid or written off. */
    public record Referral(
            long id,
            String agency,
            LocalDate referredOn,
            Money amount,
            @Nullable LocalDate recalledOn) {}

    /** The number of the account that takes a debt. */
    public record DebtTransfer(String to) {}

    /** The collection agency to which a debt goes. */
    public record NewReferral(String agency) {}

    /** An account under the terms of its main service. */
    private record Debtor(Account account, AccountPosition position, long service, RuleContext terms, boolean served) {}

    public static String transferKey(long transferId) {
        return "transfer:" + transferId + ":in";
    }

    /**
     * Moves the whole balance to another account of the same customer, where it is due as a bill of that day would be.
     */
    @Transactional
    public LedgerEntry transfer(long accountId, String toNumber, LocalDate day) {
        Account target = accounts.find(toNumber)
                .filter(found -> found.id() != accountId)
                .orElseThrow(() -> new Refusal(new Problem(
                        "to",
                        "There is no other account " + toNumber + ".",
                        "Give the number of the account that takes the debt.")));
        ledger.lock(List.of(accountId, target.id()));
        Debtor from = debtor(accountId, day);
        Debtor to = debtor(target.id(), day);
        Money amount = closedBalance(from);
        boolean sameCustomer = holders.otherAccounts(accountId).stream().anyMatch(other -> other.id() == target.id());
        BadDebtRules.mayTransfer(
                        from.terms(),
                        unpaidDebt(from),
                        new BadDebtRules.Target(Words.of(target.accountClass()), sameCustomer, to.served()))
                .require();
        if (!from.terms().book().utility().equals(to.terms().book().utility())) {
            throw new Refusal(new Problem(
                    "to",
                    "Account " + toNumber + " is with another utility.",
                    "Choose an account of the same utility."));
        }
        String clause = requireNonNull(
                        requireNonNull(from.terms().terms().debts()).transfer())
                .clause();
        return move(from, to, amount, clause, day);
    }

    /** Transfers a rebill whose original had been transferred. The book's transfer rules are not checked again. */
    public void moveRebill(long accountId, long toAccount, Money amount, @Nullable String clause, LocalDate day) {
        move(debtor(accountId, day), debtor(toAccount, day), amount, clause, day);
    }

    private LedgerEntry move(Debtor from, Debtor to, Money amount, @Nullable String clause, LocalDate day) {
        Account source = from.account();
        Account target = to.account();
        accountLocks.link(source.id(), target.id());
        long id = store.insertTransfer(source, target);
        String movedTo = "Balance moved to account " + target.number();
        long entry =
                ledger.credit(source.id(), day, EntryKind.TRANSFER, amount, movedTo, clause, "transfer:" + id + ":out");
        ledger.post(
                Posting.of(transferKey(id), EntryKind.TRANSFER, day, "Balance moved from account " + source.number())
                        .account(target.id())
                        .service(to.service())
                        .due(BillRules.due(to.terms()).day())
                        .clause(clause)
                        .charge(GlAccount.TRANSFERS, amount)
                        .build());
        accounts.log(source.id(), "Moved " + amount.display() + " to account " + target.number());
        return ledger.entry(entry);
    }

    @Transactional
    public Referral refer(long accountId, String agency, LocalDate day) {
        ledger.lock(List.of(accountId));
        Debtor debtor = debtor(accountId, day);
        Money amount = closedBalance(debtor);
        BadDebtRules.mayRefer(debtor.terms(), unpaidDebt(debtor)).require();
        new MoneyChecks()
                .require(!agency.isBlank(), "agency", "The agency is not named.", "Give its name.")
                .require(
                        debtor.position().comingDue().isEmpty()
                                && debtor.position().pastDue().signum() > 0,
                        "",
                        "The final bill is not past due yet.",
                        "Wait until it is.")
                .require(
                        store.referrals(accountId).stream().allMatch(earlier -> earlier.recalledOn() != null),
                        "",
                        "The debt is already with an agency.",
                        "Recall it first.")
                .refuseIfAny();
        accounts.log(accountId, "Referred " + amount.display() + " to " + agency);
        return store.refer(accountId, agency, day, amount);
    }

    @Transactional
    public Referral recall(long accountId, LocalDate day) {
        accounts.log(accountId, "Recalled the debt from its agency");
        return store.recall(accountId, day).orElseThrow(() -> new Refusal("The debt is not with an agency.", ""));
    }

    /** Takes the balance off the books. The customer still owes it, and a later payment is a recovery. */
    @Transactional
    public LedgerEntry writeOff(long accountId, String reason, LocalDate day) {
        ledger.lock(List.of(accountId));
        Debtor debtor = debtor(accountId, day);
        Money amount = closedBalance(debtor);
        BadDebtRules.UnpaidDebt debt = unpaidDebt(debtor);
        new MoneyChecks()
                .reason(reason)
                .require(
                        debt.finalBilled(),
                        "",
                        "The account has not had its closing bill.",
                        "Move the customer out and bill the last period first.")
                .require(!debt.disputed(), "", "The debt is in dispute.", "Decide the dispute first.")
                .refuseIfAny();
        String key = "write-off:" + accountId + ":" + (store.countWriteOffs(accountId) + 1);
        accounts.log(accountId, "Wrote off " + amount.display() + ": " + reason);
        return ledger.entry(
                ledger.credit(accountId, day, EntryKind.WRITE_OFF, amount, "Written off: " + reason, null, key));
    }

    /** What has been written off and not recovered. */
    public Money writtenOff(long accountId) {
        return balances.held(accountId, GlAccount.BAD_DEBT, LocalDate.MAX).negated();
    }

    private Debtor debtor(long accountId, LocalDate day) {
        AccountHistory history = histories.from(accountId, day);
        ServiceWithTerms main = history.mainService(day)
                .orElseThrow(() -> new Refusal(
                        "The account has no service, so no book's terms apply to it.", "Move the customer in first."));
        return new Debtor(
                accounts.get(accountId),
                history.on(day),
                main.id(),
                main.on(day),
                history.activeServices(day).findAny().isPresent());
    }

    private Money closedBalance(Debtor debtor) {
        Money balance = balances.of(debtor.account().id());
        new MoneyChecks()
                .require(balance.signum() > 0, "", "The account owes nothing.", "")
                .require(
                        !debtor.served(),
                        "",
                        "The account still has service.",
                        "Collect the debt there, with its notices.")
                .refuseIfAny();
        return balance;
    }

    private BadDebtRules.UnpaidDebt unpaidDebt(Debtor debtor) {
        return new BadDebtRules.UnpaidDebt(
                shutOffs.of(debtor.account().id()).stream()
                        .anyMatch(off -> off.forDebt() && off.restoredOn() == null && off.wrongfulFor() == null),
                services.ofAccount(debtor.account().id()).stream()
                        .map(ServiceDetails::service)
                        .allMatch(service -> service.billedThrough().equals(service.stopsOn())),
                debtor.position().planKept()
                        || debtor.position().runningExtensions().findAny().isPresent(),
                !debtor.position().disputes().isEmpty());
    }
}

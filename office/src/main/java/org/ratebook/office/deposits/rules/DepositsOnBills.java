package org.ratebook.office.deposits.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ratebook.engine.Money;
import org.ratebook.engine.credit.HeldDeposit;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.deposits.CreditRecords;
import org.ratebook.office.deposits.Deposit;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.deposits.DepositReturns;
import org.ratebook.office.deposits.DepositState;
import org.ratebook.office.deposits.sql.DepositStore;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Charges the deposits that are to be added to the next bill, and applies held deposits to a closing bill. */
@Component
@Order(200)
record DepositsOnBills(
        DepositStore store,
        RuleContexts contexts,
        DepositDemands demands,
        DepositReturns returns,
        CreditRecords records,
        Ledger ledger,
        Balances balances)
        implements BillListener {
    private static final String HEADING = "Your deposit";

    @Override
    public List<BillNote> issuing(List<BillDraft> bills) {
        long[] all = bills.stream().mapToLong(bill -> bill.account().id()).toArray();
        long[] closing = bills.stream()
                .filter(bill ->
                        bill.parts().stream().anyMatch(part -> part.period().closing()))
                .mapToLong(bill -> bill.account().id())
                .toArray();
        Map<Long, List<Deposit>> concerned =
                store.forBills(all, closing).stream().collect(Collectors.groupingBy(Deposit::accountId));
        List<BillNote> notes = new ArrayList<>();
        bills.stream()
                .filter(bill -> concerned.containsKey(bill.account().id()))
                .collect(Collectors.groupingBy(bill -> bill.account().id()))
                .forEach((accountId, own) -> concerned.getOrDefault(accountId, List.of()).stream()
                        .collect(Collectors.groupingBy(Deposit::book, TreeMap::new, Collectors.toList()))
                        .forEach((book, deposits) -> notes.addAll(forBook(book, deposits, own))));
        return notes;
    }

    private List<BillNote> forBook(String book, List<Deposit> deposits, List<BillDraft> bills) {
        List<BillDraft> underBook = bills.stream()
                .filter(bill ->
                        bill.parts().stream().anyMatch(part -> part.book().equals(book)))
                .toList();
        if (underBook.isEmpty()) {
            return List.of();
        }
        BillDraft last = underBook.get(underBook.size() - 1);
        RuleContext context = contexts.about(last.account().id(), book, last.presented());
        if (endsService(book, underBook)) {
            return close(
                            deposits,
                            context,
                            last,
                            bills.stream().map(BillDraft::total).reduce(Money.ZERO, Money::plus))
                    .stream()
                    .toList();
        }
        List<BillNote> notes = new ArrayList<>();
        for (Deposit deposit : deposits) {
            if (deposit.onNextBill()
                    && deposit.outstanding().signum() > 0
                    && !deposit.requiredOn().isAfter(last.presented())
                    && !demands.withdrawIfUnfounded(
                            deposit, context, records.of(deposit.accountId(), last.presented()))) {
                notes.add(charge(deposit, underBook.get(0)));
            }
        }
        return notes;
    }

    /** A customer who moves within the town, or keeps another service, keeps the deposit. */
    private boolean endsService(String book, List<BillDraft> bills) {
        long[] closed = bills.stream()
                .flatMap(bill -> bill.parts().stream())
                .filter(part -> part.period().closing())
                .mapToLong(BillPart::serviceId)
                .toArray();
        return store.allFinalBilledExcept(bills.get(0).account().id(), book, closed);
    }

    private BillNote charge(Deposit deposit, BillDraft bill) {
        Money amount = deposit.outstanding();
        long entryId = ledger.post(
                store.posting(deposit, EntryKind.DEPOSIT, bill.presented(), deposit.label(), deposit.clause())
                        .due(bill.due())
                        .charge(deposit.glAccount(), amount)
                        .build());
        store.record(deposit, bill.presented(), "Added to bill " + bill.id(), amount, entryId);
        store.markBilled(deposit, entryId);
        String text = "This bill includes a deposit of %s (%s). We hold it for you; it is not a charge for service."
                .formatted(amount.display(), deposit.clause());
        return new BillNote(bill.id(), HEADING, text, null);
    }

    /** Security in place of cash stays in force until the closing bill has been paid. */
    private Optional<BillNote> close(List<Deposit> deposits, RuleContext context, BillDraft bill, Money newCharges) {
        LocalDate day = bill.presented();
        String clause = context.require(context.terms().deposits(), "deposits")
                .closing()
                .clause();
        Money owed = balances.on(bill.account().id(), day).plus(newCharges);
        Money credited = Money.ZERO;
        Deposit last = null;
        for (Deposit deposit : deposits) {
            if (deposit.held().signum() > 0) {
                credited = credited.plus(returns.giveBack(deposit, day, "Deposit applied to the closing bill", clause));
                last = store.end(deposit, DepositState.APPLIED, day);
            } else if (deposit.state().isOpen()) {
                store.note(deposit, day, "Deposit no longer asked for: service has ended");
                store.end(deposit, DepositState.WITHDRAWN, day);
            }
        }
        if (last == null) {
            return Optional.empty();
        }
        HeldDeposit.Closing closing = HeldDeposit.close(context, credited, owed);
        String text = "We have credited " + credited.display() + " to your account.";
        if (closing.kept().signum() > 0) {
            String what = "Remainder of the deposit, too small to refund";
            long entryId = ledger.post(store.posting(last, EntryKind.FEE, day, what, clause)
                    .due(bill.due())
                    .charge(GlAccount.FEES, closing.kept())
                    .build());
            store.record(last, day, what + ": " + closing.kept().display(), Money.ZERO, entryId);
            text += " The " + closing.kept().display() + " left over is too small to refund.";
        }
        if (closing.refund().signum() > 0) {
            store.scheduleRefund(last, closing);
            text += " We will refund the " + closing.refund().display() + " left over"
                    + (closing.refundBy() == null ? "." : " by " + Paragraph.spell(closing.refundBy()) + ".");
        }
        return Optional.of(new BillNote(bill.id(), HEADING, text + " (" + clause + ")", null));
    }
}

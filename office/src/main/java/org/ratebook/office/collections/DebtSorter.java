package org.ratebook.office.collections;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.Debt;
import org.ratebook.office.ledger.Kind;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.standing.Standing;

/**
 * Turns an account's unpaid charges into the debts that earn notices: one for each bill, with the fees and late charges
 * that fell due with it, and one for any other charge that has a due date.
 *
 * @param otherClass the keys of debts moved here from a service of another class
 */
record DebtSorter(Standing standing, Set<String> otherClass, List<Return> returns) {

    /** A payment that came back and has not been made good. */
    record Return(long accountId, LocalDate paidOn, LocalDate returnedOn, Money amount) {}

    /** @param unpaid oldest first */
    List<Debt> debts(List<OpenItem> unpaid) {
        Map<LocalDate, OpenItem> billsByDue = new HashMap<>();
        unpaid.stream()
                .filter(item -> item.kind() == Kind.BILL)
                .forEach(bill -> billsByDue.putIfAbsent(bill.due(), bill));
        Map<OpenItem, Money> owed = new LinkedHashMap<>();
        for (OpenItem item : unpaid) {
            if (item.due() != null) {
                owed.merge(
                        standsAlone(item) ? item : billsByDue.getOrDefault(item.due(), item),
                        item.unpaid(),
                        Money::plus);
            }
        }
        List<Debt> debts = new ArrayList<>();
        Money older = Money.ZERO;
        for (var debt : owed.entrySet()) {
            OpenItem item = debt.getKey();
            debts.add(new Debt(
                    item.key(),
                    item.date(),
                    requireNonNull(item.due()),
                    debt.getValue(),
                    standing.backBills().get(item.key()),
                    returnedOn(item, older),
                    otherClass.contains(item.key())));
            older = older.plus(debt.getValue());
        }
        return debts;
    }

    /** A charge with protections of its own must neither lose them to a bill nor lend them to it. */
    private boolean standsAlone(OpenItem item) {
        return item.kind() == Kind.BILL
                || item.kind() == Kind.TRANSFER
                || standing.backBills().containsKey(item.key())
                || standing.disputes().stream()
                        .anyMatch(dispute -> dispute.bill().equals(item.key()));
    }

    /** A payment had paid the oldest debts, as far as it went. */
    private @Nullable LocalDate returnedOn(OpenItem item, Money older) {
        return returns.stream()
                .filter(payment -> !item.date().isAfter(payment.paidOn())
                        && older.cents() < payment.amount().cents())
                .map(Return::returnedOn)
                .findFirst()
                .orElse(null);
    }
}

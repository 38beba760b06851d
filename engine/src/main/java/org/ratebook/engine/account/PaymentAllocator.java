package org.ratebook.engine.account;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event.Credit;

/** Holds the unpaid items and unapplied credits during a {@link AccountReplay}, and applies the credits to the items. */
final class PaymentAllocator {

    final List<ReplayItem> items = new ArrayList<>();
    final List<PaymentApplication> applications = new ArrayList<>();

    /** The day on which each bill was last paid toward, by its key. */
    final Map<String, LocalDate> settledOn = new HashMap<>();

    private final Map<Credit, Money> unused = new LinkedHashMap<>();
    private final List<AmbiguousPayment> ambiguous = new ArrayList<>();

    /** Money that paid a charge which the customer may have meant to withhold. */
    private record AmbiguousPayment(ReplayItem piece, Credit credit, LocalDate day) {}

    void add(Credit credit, Money amount) {
        if (amount.signum() > 0) {
            unused.put(credit, amount);
        }
    }

    boolean hasCredit() {
        return !unused.isEmpty();
    }

    Money credit() {
        return unused.values().stream().reduce(Money.ZERO, Money::plus);
    }

    Stream<ReplayItem> where(Predicate<ReplayItem> chosen) {
        return items.stream().filter(chosen);
    }

    /** Splits up to an amount off the items, in order, and returns the new pieces. */
    List<ReplayItem> take(List<ReplayItem> from, Money amount) {
        List<ReplayItem> pieces = new ArrayList<>();
        Money left = amount;
        for (ReplayItem item : from) {
            Money share = item.unpaid.min(left);
            if (share.signum() > 0) {
                pieces.add(item.split(share));
                left = left.minus(share);
            }
        }
        items.removeIf(item -> item.unpaid.isZero());
        items.addAll(pieces);
        return pieces;
    }

    /** Applies the credits: first to the charges that they were directed to, and then in the order given. */
    void apply(PaymentPriority order) {
        if (unused.isEmpty() || items.isEmpty()) {
            return;
        }
        List<ReplayItem> sorted = order.sortFor(
                credit(), where(item -> item.takesMoneyOn(order.day())).toList());
        boolean exact = PaymentPriority.paysExactly(credit(), sorted);
        for (Credit credit : List.copyOf(unused.keySet())) {
            for (Event.NoticeGiven notice : order.history().noticesMatching(credit)) {
                sorted.stream()
                        .filter(item -> notice.isFor(item.service)
                                && item.isPastDue(order.day())
                                && notice.given().subjects().contains(item.billedOn.key()))
                        .forEach(item -> pay(credit, item, order, exact));
            }
            String aim = credit.appliesTo();
            if (aim != null) {
                sorted.stream()
                        .filter(item -> !item.deferred && item.charge.key().equals(aim))
                        .forEach(item -> pay(credit, item, order, exact));
                sorted.stream()
                        .filter(item -> !item.deferred && item.billedOn.key().equals(aim))
                        .forEach(item -> pay(credit, item, order, exact));
            }
        }
        for (Credit credit : List.copyOf(unused.keySet())) {
            sorted.forEach(item -> pay(credit, item, order, exact));
        }
        items.removeIf(item -> item.unpaid.isZero());
    }

    /**
     * Reapplies ambiguous payments. One made while a withheld charge and a later bill were both open pays whichever is
     * due first, but is moved to the later bill if that becomes past due.
     */
    void reapplyAmbiguousPayments(PaymentPriority order) {
        for (AmbiguousPayment doubt : ambiguous) {
            ReplayItem paid = doubt.piece();
            for (ReplayItem late : order.sort(items)) {
                Money moved = paid.unpaid.min(late.unpaid);
                if (moved.signum() > 0
                        && order.day().minusDays(1).equals(late.payBy())
                        && !late.billedOn.date().isAfter(doubt.day())
                        && !late.charge.equals(paid.charge)
                        && !order.isWithheld(late)
                        && order.isWithheld(paid)) {
                    items.add(paid.split(moved));
                    applications.add(
                            new PaymentApplication(doubt.credit(), paid.charge, paid.service, moved.negated()));
                    settle(doubt.credit(), late, moved, doubt.day());
                }
            }
            items.removeIf(item -> item.unpaid.isZero());
        }
    }

    void settle(Credit credit, ReplayItem item, Money amount, LocalDate day) {
        item.unpaid = item.unpaid.minus(amount);
        applications.add(new PaymentApplication(credit, item.charge, item.service, amount));
        if (!item.deferred) {
            settledOn.merge(item.billedOn.key(), day, (one, other) -> other.isAfter(one) ? other : one);
        }
    }

    private void pay(Credit credit, ReplayItem item, PaymentPriority order, boolean exact) {
        Money left = unused.getOrDefault(credit, Money.ZERO);
        Money amount = left.min(item.unpaid);
        if (amount.isZero()) {
            return;
        }
        if (credit.appliesTo() == null && !(exact && item.isPastDue(order.day())) && order.isWithheld(item)) {
            ReplayItem piece = item.split(Money.ZERO);
            piece.unpaid = amount;
            ambiguous.add(new AmbiguousPayment(piece, credit, order.day()));
        }
        settle(credit, item, amount, order.day());
        if (amount.equals(left)) {
            unused.remove(credit);
        } else {
            unused.put(credit, left.minus(amount));
        }
    }
}

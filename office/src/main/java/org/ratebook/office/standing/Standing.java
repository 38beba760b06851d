package org.ratebook.office.standing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.AccountFacts.Dispute;
import org.ratebook.engine.collections.AccountFacts.Extension;
import org.ratebook.engine.collections.AccountFacts.Plan;
import org.ratebook.engine.collections.Debt.BackBill;
import org.ratebook.office.ledger.OpenItem;

/**
 * What has been agreed or questioned about an account's debts on one day. A debt is named by the key of its ledger
 * entry.
 *
 * @param backBills the charges that correct earlier bills
 * @param excused the charges that bear no late charge or interest on that day
 * @param deferred the part of each charge that is put off to a later day; negative for a bill that asks for what
 *     earlier ones put off
 * @param heldBack protected charges that the customer is leaving unpaid, with how much of each
 */
public record Standing(
        List<Dispute> disputes,
        List<Extension> extensions,
        List<Plan> plans,
        Map<String, BackBill> backBills,
        Set<String> excused,
        Map<String, Money> deferred,
        List<OpenItem> heldBack) {

    /** An account about which there is nothing to say. */
    public static final Standing NONE =
            new Standing(List.of(), List.of(), List.of(), Map.of(), Set.of(), Map.of(), List.of());

    public static Standing of(Dispute dispute) {
        return new Standing(List.of(dispute), List.of(), List.of(), Map.of(), Set.of(), Map.of(), List.of());
    }

    public static Standing of(Extension extension) {
        return new Standing(List.of(), List.of(extension), List.of(), Map.of(), Set.of(), Map.of(), List.of());
    }

    public static Standing of(Plan plan) {
        return new Standing(List.of(), List.of(), List.of(plan), Map.of(), Set.of(), Map.of(), List.of());
    }

    public static Standing of(String key, BackBill backBill) {
        return new Standing(List.of(), List.of(), List.of(), Map.of(key, backBill), Set.of(), Map.of(), List.of());
    }

    public static Standing excusing(Set<String> keys) {
        return new Standing(List.of(), List.of(), List.of(), Map.of(), keys, Map.of(), List.of());
    }

    public static Standing deferring(Map<String, Money> amounts) {
        return new Standing(List.of(), List.of(), List.of(), Map.of(), Set.of(), amounts, List.of());
    }

    public static Standing holdingBack(OpenItem charge) {
        return new Standing(
                List.of(),
                List.of(),
                List.of(),
                Map.of(),
                Set.of(),
                Map.of(),
                charge.unpaid().isZero() ? List.of() : List.of(charge));
    }

    /** The ledger's open charges, oldest first, as the customer owes them now. */
    public List<OpenItem> payable(List<OpenItem> unpaid) {
        List<OpenItem> meant = unpaid;
        for (OpenItem charge : heldBack) {
            meant = HeldBack.restore(charge, meant);
        }
        return withoutDeferred(meant);
    }

    /**
     * The ledger sets each payment against the oldest
     * charge, even one that is not asked for yet, so what is left is laid again on the newest charges.
     */
    private List<OpenItem> withoutDeferred(List<OpenItem> unpaid) {
        if (deferred.isEmpty()) {
            return unpaid;
        }
        Money putOff =
                deferred.values().stream().reduce(Money.ZERO, Money::plus).max(Money.ZERO);
        Money left = unpaid.stream().map(OpenItem::unpaid).reduce(putOff.negated(), Money::plus);
        List<OpenItem> payable = new ArrayList<>();
        for (int i = unpaid.size() - 1; i >= 0; i--) {
            OpenItem item = unpaid.get(i);
            Money asked = (i == 0 ? item.amount() : item.unpaid()).minus(deferred.getOrDefault(item.key(), Money.ZERO));
            Money owed = asked.min(left);
            if (owed.signum() > 0) {
                payable.add(0, item.withUnpaid(owed));
                left = left.minus(owed);
            }
        }
        return payable;
    }

    /** All that either says. */
    public Standing and(Standing other) {
        Map<String, BackBill> allBackBills = new HashMap<>(backBills);
        allBackBills.putAll(other.backBills);
        Map<String, Money> allDeferred = new HashMap<>(deferred);
        other.deferred.forEach((key, amount) -> allDeferred.merge(key, amount, Money::plus));
        return new Standing(
                Stream.concat(disputes.stream(), other.disputes.stream()).toList(),
                Stream.concat(extensions.stream(), other.extensions.stream()).toList(),
                Stream.concat(plans.stream(), other.plans.stream()).toList(),
                allBackBills,
                Set.copyOf(
                        Stream.concat(excused.stream(), other.excused.stream()).toList()),
                allDeferred,
                Stream.concat(heldBack.stream(), other.heldBack.stream()).toList());
    }
}

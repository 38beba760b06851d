package org.ratebook.office.standing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.collections.AccountFacts.Dispute;
import org.ratebook.engine.collections.AccountFacts.Extension;
import org.ratebook.engine.collections.AccountFacts.Plan;
import org.ratebook.engine.collections.Debt.BackBill;

/**
 * What has been agreed or questioned about an account's debts on one day. A debt is named by the key of its ledger
 * entry.
 *
 * @param backBills the charges that correct earlier bills
 * @param excused the charges that bear no late charge or interest on that day
 */
public record Standing(
        List<Dispute> disputes,
        List<Extension> extensions,
        List<Plan> plans,
        Map<String, BackBill> backBills,
        Set<String> excused) {

    /** An account about which there is nothing to say. */
    public static final Standing NONE = new Standing(List.of(), List.of(), List.of(), Map.of(), Set.of());

    public static Standing of(Dispute dispute) {
        return new Standing(List.of(dispute), List.of(), List.of(), Map.of(), Set.of());
    }

    public static Standing of(Extension extension) {
        return new Standing(List.of(), List.of(extension), List.of(), Map.of(), Set.of());
    }

    public static Standing of(Plan plan) {
        return new Standing(List.of(), List.of(), List.of(plan), Map.of(), Set.of());
    }

    public static Standing of(String key, BackBill backBill) {
        return new Standing(List.of(), List.of(), List.of(), Map.of(key, backBill), Set.of());
    }

    public static Standing excusing(Set<String> keys) {
        return new Standing(List.of(), List.of(), List.of(), Map.of(), keys);
    }

    /** All that either says. */
    public Standing and(Standing other) {
        Map<String, BackBill> allBackBills = new HashMap<>(backBills);
        allBackBills.putAll(other.backBills);
        return new Standing(
                Stream.concat(disputes.stream(), other.disputes.stream()).toList(),
                Stream.concat(extensions.stream(), other.extensions.stream()).toList(),
                Stream.concat(plans.stream(), other.plans.stream()).toList(),
                allBackBills,
                Set.copyOf(
                        Stream.concat(excused.stream(), other.excused.stream()).toList()));
    }
}

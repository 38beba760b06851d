package org.ratebook.office.collections.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.LateChargeRecalculation;
import org.ratebook.engine.account.ShutOffDemand;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillEvents;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.sql.CollectionsQueue;
import org.ratebook.office.collections.sql.DelinquencyQueries;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.tariffs.TariffCatalog;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Puts interest on bills where a book counts it by the day, and has a bill repeat a shut-off notice that is in force.
 */
@Component
@Order(100) // Interest posts before a deposit or a plan reads the balance.
record ArrearsOnBills(
        DelinquencyQueries queries,
        TariffLibrary library,
        AccountHistories histories,
        DelinquencySnapshots snapshots,
        LateChargePostings lateCharges,
        CollectionsQueue queue)
        implements BillListener {

    @Override
    public List<BillNote> issuing(List<BillDraft> bills) {
        LocalDate day = bills.get(0).presented();
        Map<Long, List<BillDraft>> byAccount =
                bills.stream().collect(groupingBy(bill -> bill.account().id()));
        chargeInterest(bills, byAccount, day);
        List<BillNote> notes = new ArrayList<>();
        snapshots.of(queue.underNotice(byAccount.keySet()), day).forEach((id, account) -> {
            for (ShutOffDemand demand : DelinquencySnapshots.demands(account)) {
                requireNonNull(byAccount.get(id)).stream()
                        .filter(bill -> isFrom(bill, demand, account.position().history()))
                        .forEach(bill -> notes.add(new BillNote(
                                bill.id(),
                                "Our shut-off notice still stands",
                                demand.says(day) + " This bill's due date does not extend that.",
                                null,
                                demand.says(day))));
            }
        });
        return notes;
    }

    private static boolean isFrom(BillDraft bill, ShutOffDemand demand, AccountHistory history) {
        String utility = history.service(bill.parts().get(0).serviceId()).book().utility();
        return demand.services().stream()
                .anyMatch(service -> history.service(service).book().utility().equals(utility));
    }

    private void chargeInterest(List<BillDraft> bills, Map<Long, List<BillDraft>> byAccount, LocalDate day) {
        TariffCatalog catalog = library.catalog();
        Map<String, Boolean> accrues = new HashMap<>();
        long[] accruing = bills.stream()
                .filter(bill -> bill.parts().stream()
                        .anyMatch(part -> accrues.computeIfAbsent(
                                part.book(), book -> LateCharges.postWithBills(catalog.book(book)))))
                .mapToLong(bill -> bill.account().id())
                .distinct()
                .toArray();
        if (accruing.length == 0) {
            return;
        }
        Map<Long, LateChargeRecalculation> reviews = new TreeMap<>();
        histories.from(queries.lateSinceLastBill(accruing, day), day).forEach((id, history) -> {
            List<Event> issued = requireNonNull(byAccount.get(id)).stream()
                    .flatMap(bill -> BillEvents.of(bill).stream())
                    .toList();
            reviews.put(
                    id,
                    LateChargeRecalculation.of(
                            history.with(issued), day, day, LateChargeRecalculation.Extent.WITH_BILL));
        });
        reviews.values()
                .removeIf(review ->
                        review.missing().isEmpty() && review.reversed().isEmpty());
        if (!reviews.isEmpty()) {
            queue.track(reviews.keySet());
            lateCharges.post(reviews, new CloseOfDayCounts());
        }
    }
}

package org.ratebook.office.standing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.OpenItem;

/**
 * The ledger sets each payment against the oldest charge. A customer who rightly holds one back and pays the later bills
 * would then seem to owe those instead, and could be shut off for them. This puts the debt back where it belongs.
 */
final class HeldBack {
    private HeldBack() {}

    /** The same total, oldest first, with as much on the held charge as the later ones can give up. */
    static List<OpenItem> restore(OpenItem held, List<OpenItem> unpaid) {
        Money shown = unpaid.stream()
                .filter(item -> item.entryId() == held.entryId())
                .map(OpenItem::unpaid)
                .reduce(Money.ZERO, Money::plus);
        Money restored = shown;
        List<OpenItem> items = new ArrayList<>();
        for (OpenItem item : unpaid) {
            Money moved = item.date().isAfter(held.date())
                    ? item.unpaid().min(held.unpaid().minus(restored)).max(Money.ZERO)
                    : Money.ZERO;
            restored = restored.plus(moved);
            if (item.entryId() != held.entryId() && !moved.equals(item.unpaid())) {
                items.add(item.withUnpaid(item.unpaid().minus(moved)));
            }
        }
        if (restored.equals(shown)) {
            return unpaid;
        }
        items.add(held.withUnpaid(restored));
        items.sort(Comparator.comparing(OpenItem::date));
        return items;
    }
}

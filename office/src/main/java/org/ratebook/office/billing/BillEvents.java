package org.ratebook.office.billing;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.terms.ChargeKind;

/** Turns a draft bill into events of an account's history. */
public final class BillEvents {
    private BillEvents() {}

    /** The events of a bill that is about to be posted. They sort after every existing ledger entry. */
    public static List<Event> of(BillDraft bill) {
        String key = Bill.ledgerKey(bill.id());
        Money total = bill.total();
        List<Event> events = new ArrayList<>();
        events.add(new Charge(
                key, Long.MAX_VALUE, ChargeKind.BILL, bill.presented(), bill.due(), total.max(Money.ZERO), null));
        events.add(new Event.BillParts(
                key, bill.parts().stream().collect(toMap(BillPart::serviceId, BillPart::total)), false));
        if (total.signum() < 0) {
            events.add(new Credit(key, Long.MAX_VALUE, Credit.Kind.ALLOWANCE, bill.presented(), total.negated(), null));
        }
        return events;
    }
}

package org.ratebook.office.collections.rules;

import java.time.LocalDate;
import java.util.Map;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.UnfoundedActions;
import org.ratebook.office.closeofday.CloseOfDayQueue;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.fieldwork.FieldOrders;
import org.springframework.stereotype.Component;

/** Marks a shut-off wrongful, and orders its restoration, when its bills turn out to have been paid or never owed. */
@Component
record WrongfulShutOffs(ShutOffStore shutOffs, Restorations restorations, FieldOrders orders, CloseOfDayQueue queue) {

    private static final String UNFOUNDED = "What it was for had been paid or was not owed, as is now known";

    /** If the payment or credit is reversed before service is restored, the shut-off is no longer wrongful. */
    void review(AccountHistory history, LocalDate from, LocalDate today) {
        for (Event.ShutOff each : history.all(Event.ShutOff.class)) {
            if (each.date().isBefore(from)) {
                continue;
            }
            boolean unfounded = UnfoundedActions.isUnfounded(history, each);
            LocalDate day = each.date().isAfter(today) ? each.date() : today;
            if (unfounded && !each.wrongful()) {
                ShutOff off = restorations.declareWrongful(each.id(), UNFOUNDED, day);
                if (each.restored() == null
                        && history.service(each.service()).runsOn(day)
                        && restorations.ordered(off).isEmpty()) {
                    restorations.order(each.id(), Map.of(), day);
                }
            } else if (!unfounded && each.wrongful() && each.restored() == null) {
                reinstate(shutOffs.get(each.id()), day);
            }
        }
    }

    private void reinstate(ShutOff off, LocalDate day) {
        if (UNFOUNDED.equals(off.wrongfulFor())) {
            shutOffs.clearWrongful(off.id());
            restorations
                    .ordered(off)
                    .ifPresent(order -> orders.cancel(
                            order.id(),
                            order.openedOn().isAfter(day) ? order.openedOn() : day,
                            "The payment for it was reversed."));
            queue.recalculateFrom(off.accountId(), off.offOn());
        }
    }
}

package org.ratebook.office.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.billing.sql.BillingHoldStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.metering.Metering;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.changes.ChangeLog;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Cancels bills: the ledger entry is reversed, and the periods can be corrected and billed again. */
@Component
public class BillCancellations {
    private final BillingHoldStore holds;
    private final BillStore bills;
    private final BilledUsage usage;
    private final Services services;
    private final Metering metering;
    private final Ledger ledger;
    private final ActingUser user;
    private final ChangeLog log;
    private final ObjectProvider<BillListener> listeners;

    BillCancellations(
            BillingHoldStore holds,
            BillStore bills,
            BilledUsage usage,
            Services services,
            Metering metering,
            Ledger ledger,
            ActingUser user,
            ChangeLog log,
            ObjectProvider<BillListener> listeners) {
        this.holds = holds;
        this.bills = bills;
        this.usage = usage;
        this.services = services;
        this.metering = metering;
        this.ledger = ledger;
        this.user = user;
        this.log = log;
        this.listeners = listeners;
    }

    /**
     * The bills that must be cancelled with this bill, itself included, oldest first. Each period begins on the read
     * that ended the one before, so a service's later bills are cancelled too. Empty if the bill is already cancelled.
     */
    public List<Bill> affectedBy(Bill bill) {
        List<Bill> later = bills.standingFrom(bill);
        Map<Long, List<BillPart>> parts =
                bills.parts(later.stream().mapToLong(Bill::id).toArray());
        Set<Long> reopened = new HashSet<>();
        List<Bill> affected = new ArrayList<>();
        for (Bill each : later) {
            List<Long> itsServices = parts.getOrDefault(each.id(), List.of()).stream()
                    .map(BillPart::serviceId)
                    .toList();
            if (each.id() == bill.id() || itsServices.stream().anyMatch(reopened::contains)) {
                reopened.addAll(itsServices);
                affected.add(each);
            }
        }
        return affected;
    }

    /**
     * Cancels a bill and its services' later bills, and returns them oldest first. A repeat cancels nothing more.
     * Payments stay on the account, and pay the new bills.
     *
     * @param on a bill presented after this day is cancelled as of its own date
     */
    @Transactional
    public List<Bill> cancel(long billId, LocalDate on, String reason) {
        if (reason.isBlank()) {
            throw new Refusal(
                    new Problem("reason", "A cancellation needs a reason.", "Say what was wrong with the bill."));
        }
        Bill bill = bills.get(billId);
        services.ofAccount(bill.accountId()).forEach(service -> services.lock(service.id()));
        List<Bill> affected = affectedBy(bill);
        for (int i = affected.size() - 1; i >= 0; i--) {
            cancelOne(
                    affected.get(i), Collections.max(List.of(on, affected.get(i).presented())), reason);
        }
        List<Bill> cancelled =
                affected.stream().map(each -> bills.get(each.id())).toList();
        if (!cancelled.isEmpty()) {
            listeners.orderedStream().forEach(listener -> listener.allCancelled(cancelled));
        }
        return cancelled;
    }

    private void cancelOne(Bill bill, LocalDate on, String reason) {
        long reversal = ledger.reverse(bill.entryId(), on, "Bill " + bill.id() + " cancelled: " + reason);
        bills.cancel(bill.id(), reversal, on, reason, user.name());
        for (BillPart part : bills.parts(bill.id())) {
            usage.keep(bill, part);
            metering.reopen(part.serviceId(), part.period().from());
            holds.release(part.serviceId());
        }
        log.record(
                "account",
                bill.account(),
                "Cancelled bill " + bill.id() + " for " + bill.total().display() + ": " + reason);
        listeners.orderedStream().forEach(listener -> listener.cancelled(bill, on));
    }
}

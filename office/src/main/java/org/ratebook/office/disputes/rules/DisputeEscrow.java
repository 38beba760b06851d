package org.ratebook.office.disputes.rules;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeRound;
import org.ratebook.office.disputes.sql.DisputeStore;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.springframework.stereotype.Component;

/**
 * Holds in trust what has been paid of a disputed charge, while the level of review requires that. A payment by any
 * method still pays the bill, so the customer is neither late nor billed twice. A second entry moves the same sum out
 * of the utility's income until the answer.
 */
@Component
record DisputeEscrow(DisputeStore store, Ledger ledger) implements PaymentListener {
    private static final GlAccount SET_ASIDE = GlAccount.ADJUSTMENTS.under("disputed");

    @Override
    public void posted(List<Payment> payments) {
        long[] accountIds = payments.stream().mapToLong(Payment::accountId).toArray();
        for (Dispute dispute : store.payableInTrust(accountIds)) {
            payments.stream()
                    .filter(payment -> payment.accountId() == dispute.accountId())
                    .map(Payment::date)
                    .max(Comparator.naturalOrder())
                    .ifPresent(day -> settle(dispute, day));
        }
    }

    @Override
    public void reversed(Payment payment) {
        store.payableInTrust(payment.accountId())
                .forEach(dispute -> settle(dispute, Objects.requireNonNull(payment.reversedOn())));
    }

    /** Moves money into or out of trust, until the amount held is what has been paid of the charge. */
    void settle(Dispute dispute, LocalDate on) {
        DisputeRound round = dispute.round();
        // A backdated step must not undo the effect of later entries.
        LocalDate day = Collections.max(List.of(on, round.askedOn(), store.lastEntryDate(dispute.accountId())));
        Money due = round.payment() == DisputeTerms.Payment.IN_TRUST && round.endsOn() == null
                ? store.netCharge(dispute).minus(store.withheld(dispute, day)).max(Money.ZERO)
                : Money.ZERO;
        Money change = due.minus(dispute.inTrust());
        if (change.isZero()) {
            return;
        }
        int movement = store.setInTrust(dispute.id(), due);
        String description = change.abs().display()
                + (change.signum() > 0 ? " held in trust for" : " released from trust in") + " dispute " + dispute.id();
        ledger.post(Posting.of(dispute.entryKey(movement, "trust"), EntryKind.TRUST, day, description)
                .account(dispute.accountId())
                .clause(round.clause())
                .move(SET_ASIDE, GlAccount.TRUST, change)
                .build());
    }
}

package org.ratebook.office.disputes.rules;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ratebook.engine.Money;
import org.ratebook.engine.terms.DisputeTerms;
import org.ratebook.office.disputes.Dispute;
import org.ratebook.office.disputes.DisputeQueries;
import org.ratebook.office.disputes.DisputeRound;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentListener;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/**
 * Keeps in trust what has been paid of a charge while a rung that asks for that reviews it. The payment itself pays
 * the bill, by whichever way it comes, so the customer is neither late nor asked for it twice; a second entry takes the
 * same sum out of the utility's income until the answer.
 */
@Component
record DisputeEscrow(SqlClient jdbc, DisputeQueries files, Ledger ledger) implements PaymentListener {
    private static final GlAccount SET_ASIDE = GlAccount.ADJUSTMENTS.under("disputed");

    @Override
    public void posted(List<Payment> payments) {
        long[] accountIds = payments.stream().mapToLong(Payment::accountId).toArray();
        for (Dispute dispute : holding(accountIds)) {
            payments.stream()
                    .filter(payment -> payment.accountId() == dispute.accountId())
                    .map(Payment::date)
                    .max(Comparator.naturalOrder())
                    .ifPresent(day -> settle(dispute, day));
        }
    }

    @Override
    public void reversed(Payment payment) {
        holding(new long[] {payment.accountId()})
                .forEach(dispute -> settle(dispute, Objects.requireNonNull(payment.reversedOn())));
    }

    /** Moves money into or out of trust, until it holds what it should. */
    void settle(Dispute dispute, LocalDate on) {
        DisputeRound round = dispute.round();
        // A step that is entered late must not undo what later days have brought.
        LocalDate day = Collections.max(List.of(on, round.askedOn(), lastEntry(dispute.accountId())));
        Money due = round.payment() == DisputeTerms.Payment.IN_TRUST && round.endsOn() == null
                ? files.stands(dispute).minus(files.withheld(dispute, day)).max(Money.ZERO)
                : Money.ZERO;
        Money change = due.minus(dispute.inTrust());
        if (change.isZero()) {
            return;
        }
        int movement = jdbc.one(
                Integer.class,
                "update dispute set in_trust = ?, trust_movements = trust_movements + 1 where id = ? returning trust_movements",
                due,
                dispute.id());
        String description = change.abs().display()
                + (change.signum() > 0 ? " held in trust for" : " released from trust in") + " dispute " + dispute.id();
        ledger.post(Posting.of(dispute.entryKey(movement, "trust"), EntryKind.TRUST, day, description)
                .account(dispute.accountId())
                .clause(round.clause())
                .move(SET_ASIDE, GlAccount.TRUST, change)
                .build());
    }

    private LocalDate lastEntry(long accountId) {
        return jdbc.one(LocalDate.class, "select max(date) from ledger_posted_entry where account_id = ?", accountId);
    }

    private List<Dispute> holding(long[] accountIds) {
        return jdbc.list(
                Dispute.class,
                "select * from dispute_latest where account_id = any(?) and payment = 'in-trust' and ends_on is null",
                accountIds);
    }
}

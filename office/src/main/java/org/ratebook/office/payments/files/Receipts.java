package org.ratebook.office.payments.files;

import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.office.ledger.Balances;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.platform.pdf.Pdfs;
import org.ratebook.office.platform.settings.Letterhead;
import org.ratebook.office.platform.settings.Settings;
import org.springframework.stereotype.Service;

/** Receipts. A reprint shows the same balances as the first, and says so if the payment has since been reversed. */
@Service
public record Receipts(Payments payments, Balances balances, Settings settings, Pdfs pdfs) {

    /** A payment and the balance that it left. */
    public record Receipt(Payment payment, Money balanceAfter) {
        public Money balanceBefore() {
            return payment.heldIn() == null ? balanceAfter.plus(payment.amount()) : balanceAfter;
        }

        public Money change() {
            Money tendered = payment.origin().tendered();
            return tendered == null ? Money.ZERO : tendered.minus(payment.amount());
        }
    }

    public Receipt of(long paymentId) {
        Payment payment = payments.get(paymentId);
        return new Receipt(payment, balances.after(payment.entryId()));
    }

    public byte[] pdf(long paymentId) {
        return pdfs.render("payments/receipt", Map.of("receipt", of(paymentId), "office", Letterhead.from(settings)));
    }
}

package org.ratebook.office.billing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.office.ledger.AccountSummary;
import org.ratebook.office.ledger.LedgerEntry;
import org.ratebook.office.platform.settings.Letterhead;

/**
 * All that a bill shows, on a page or on paper.
 *
 * @param statements the wording that its books require
 * @param replaces the cancelled bills for the same days
 */
public record BillView(
        Bill bill,
        Letterhead sender,
        AccountSummary summary,
        List<BillPartView> services,
        List<BillNote> notes,
        List<Paragraph> statements,
        List<Long> replaces) {
    /** What the customer is asked to pay: the balance, unless a note asks for another amount. Never negative. */
    public Money amountAsked() {
        return notes.stream()
                .flatMap(note -> Stream.ofNullable(note.amountAsked()))
                .findFirst()
                .orElse(summary.amountDue())
                .max(Money.ZERO);
    }

    /**
     * The part of the previous balance that is still unpaid, less any deferred amount. It keeps its earlier due date.
     */
    public Money unpaidBefore() {
        return summary.activity().stream()
                .map(LedgerEntry::amount)
                .filter(amount -> amount.signum() < 0)
                .reduce(summary.previousBalance(), Money::plus)
                .minus(summary.amountDue().minus(amountAsked()).max(Money.ZERO))
                .max(Money.ZERO);
    }

    public String title() {
        if (services.stream().allMatch(service -> service.part().period().closing())) {
            return "Closing bill";
        }
        return services.stream().allMatch(service -> service.part().period().opening())
                ? "Opening bill"
                : "Utility bill";
    }

    /** The payment instruction that is printed under the amount due. */
    public String paymentInstruction() {
        if (bill.cancelled()) {
            return "This bill was cancelled. Do not pay it.";
        }
        if (summary.amountDue().signum() < 0 && amountAsked().isZero()) {
            return "You have a credit of " + summary.amountDue().abs().display() + ".";
        }
        String sooner = notes.stream()
                .flatMap(note -> Stream.ofNullable(note.sooner()))
                .distinct()
                .collect(joining(" "));
        String due = Paragraph.spell(bill.due());
        if (!sooner.isEmpty()) {
            return sooner + " The new charges are due by " + due + ".";
        }
        return amountAsked().isZero() ? "There is nothing to pay." : "Please pay by " + due + ".";
    }
}

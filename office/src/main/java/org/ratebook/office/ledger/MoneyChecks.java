package org.ratebook.office.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** Collects the problems with a request that moves money, each against its field, so that all are shown at once. */
public final class MoneyChecks {
    private static final int LONGEST_REFERENCE = 200;

    private final List<Problem> problems = new ArrayList<>();

    public MoneyChecks require(boolean holds, String field, String cause, String remedy) {
        if (!holds) {
            problems.add(new Problem(field, cause, remedy));
        }
        return this;
    }

    public MoneyChecks positive(Money amount) {
        require(amount.signum() > 0, "amount", "The amount is " + amount + ".", "Give an amount above zero.");
        return fitsTheLedger("amount", amount);
    }

    public MoneyChecks notNegative(String field, Money amount) {
        require(amount.signum() >= 0, field, "The amount is " + amount + ".", "Give zero or more.");
        return fitsTheLedger(field, amount);
    }

    public MoneyChecks fitsTheLedger(String field, Money amount) {
        return require(
                Math.abs(amount.cents()) <= Ledger.LARGEST_AMOUNT.cents(),
                field,
                tooLarge(amount),
                "Check the amount.");
    }

    /** The caller's own id for a request, which becomes part of a ledger key. */
    public MoneyChecks reference(String reference) {
        return require(
                !reference.isBlank() && reference.length() <= LONGEST_REFERENCE,
                "reference",
                "The id is " + reference.length() + " characters long.",
                "Give an id of 1 to " + LONGEST_REFERENCE + " characters.");
    }

    public MoneyChecks notAfter(LocalDate date, LocalDate today) {
        return require(!date.isAfter(today), "date", date + " is in the future.", "Use " + today + " or earlier.");
    }

    public MoneyChecks reason(String reason) {
        return require(!reason.isBlank(), "reason", "No reason is given.", "Say why, in a few words.");
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public void refuseIfAny() {
        if (!problems.isEmpty()) {
            throw new Refusal(problems());
        }
    }

    static String tooLarge(Money amount) {
        return amount + " is more than the ledger takes, which is " + Ledger.LARGEST_AMOUNT + ".";
    }
}

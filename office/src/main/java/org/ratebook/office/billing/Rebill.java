package org.ratebook.office.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Paragraph;

/**
 * How a rebilled period compares with its first bill. An increase is taken off the new bill, and the part of it that
 * the book allows to be back-billed is posted as a correction.
 *
 * @param found the day of the cancellation, which counts as the day that the error was found
 * @param until the day after the last that was billed before
 * @param before what the first bill charged, with any later days at their new price
 * @param heldBack the lines that take the increase off, one for each account of the general ledger
 * @param disputeCredit the line that repeats what disputes had credited on the cancelled bills
 * @param reach the first day for which the book lets an undercharge be billed
 * @param backBilled the part of the increase that goes on a correction
 * @param decrease the total decrease of this and earlier periods that no increase has offset yet
 * @param steps how the book arrives at {@code reach}
 */
public record Rebill(
        LocalDate found,
        LocalDate until,
        Money before,
        BigDecimal useBefore,
        List<BillLine> heldBack,
        @Nullable BillLine disputeCredit,
        LocalDate reach,
        Money backBilled,
        Money decrease,
        String clause,
        List<String> steps) {

    /** What is taken off the bill for being more than was first billed. */
    public Money increase() {
        return BillLine.total(heldBack).negated();
    }

    List<BillLine> lines() {
        return Stream.concat(heldBack.stream(), Stream.ofNullable(disputeCredit))
                .toList();
    }

    /** The remarks printed on the bill. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!heldBack.isEmpty()) {
            Money forgone = increase().minus(backBilled);
            remarks.add("These days were first billed at %s. An increase of %s is taken off this bill (%s)."
                            .formatted(before.display(), increase().display(), clause)
                    + (forgone.isZero()
                            ? ""
                            : " You do not owe the %s of it that is for days before %s."
                                    .formatted(forgone.display(), Paragraph.spell(reach)))
                    + (backBilled.isZero()
                            ? ""
                            : " We bill %s apart, as a correction, whose letter says when to pay."
                                    .formatted(backBilled.display())));
        }
        if (disputeCredit != null) {
            remarks.add("You keep the " + disputeCredit.amount().abs().display()
                    + " that a dispute credited for these days.");
        }
        return remarks;
    }
}

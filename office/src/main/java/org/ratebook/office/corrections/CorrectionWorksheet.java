package org.ratebook.office.corrections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.decision.Assessment;

/**
 * The calculation of a correction: each period as it was billed and as it should have been.
 *
 * @param from the first day that the book lets be corrected
 * @param until the day after the last
 * @param steps how the book arrives at {@code from}
 * @param leftOut days between the two that are not corrected, and why
 * @param unbilledFrom where the error runs on into days not billed yet
 * @param amount the sum of the rows; below zero for a refund
 * @param extras the costs and interest of unauthorized use
 * @param apartBefore use before this day is shown apart
 * @param repayment the book's time to pay an undercharge
 */
public record CorrectionWorksheet(
        LocalDate from,
        LocalDate until,
        String clause,
        List<String> steps,
        List<Row> rows,
        List<String> leftOut,
        @Nullable LocalDate unbilledFrom,
        Money amount,
        List<Assessment> extras,
        @Nullable LocalDate apartBefore,
        @Nullable Repayment repayment) {

    /** Equal monthly installments, free of late charges. */
    public record Repayment(int months, String clause) {}

    /** One charge over a whole period. */
    public record Change(
            String charge, String category, @Nullable String remitTo, Money before, Money after) {}

    /**
     * A whole period, priced both ways.
     *
     * @param billId null for a period that the former system billed
     * @param days the days affected by the error, over which the difference is prorated
     */
    public record Repriced(
            @Nullable Long billId,
            LocalDate from,
            LocalDate to,
            long days,
            String unit,
            BigDecimal useBefore,
            BigDecimal useAfter,
            List<Change> changes) {
        public Money before() {
            return sum(changes.stream().map(Change::before));
        }

        public Money after() {
            return sum(changes.stream().map(Change::after));
        }
    }

    /**
     * The days of a period that are corrected.
     *
     * @param credited the part of a refund that a dispute has already given, or that a rebill never charged
     * @param amount the days' share of the difference, rounded once, less {@code credited}
     */
    public record Row(Repriced period, LocalDate from, LocalDate to, Money credited, Money amount) {
        public long days() {
            return ChronoUnit.DAYS.between(from, to);
        }

        public Exact share() {
            return Exact.of(days(), period.days());
        }
    }

    /** With costs and interest. */
    public Money total() {
        return amount.plus(sum(extras.stream().map(Assessment::amount)));
    }

    /** The part of the amount that is shown apart for its age. */
    public Money older() {
        return sum(rows.stream()
                .filter(row -> apartBefore != null && row.from().isBefore(apartBefore))
                .map(Row::amount));
    }

    public static Money sum(Stream<Money> amounts) {
        return amounts.reduce(Money.ZERO, Money::plus);
    }
}

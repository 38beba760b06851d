package org.ratebook.engine.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * One thing that happens. A step whose subject is missing does nothing, so any part of a story is a story.
 *
 * @param entered the day on which the office hears of it
 * @param about the name of an earlier step, or of a circumstance or ground
 */
public record Step(int id, StepKind act, LocalDate date, LocalDate entered, long cents, int number, String about) {

    /** What the ledger and later steps call it. */
    public String name() {
        String kind = switch (act) {
            case BILL, REBILL, MOVE_OUT -> "bill";
            case PAY, PAY_SHARE, PAY_DEMAND -> "payment";
            case FEE -> "fee";
            case BACK_BILL, BACK_BILL_CAUSED -> "correction";
            default -> "step";
        };
        return kind + ":" + (1000 + id);
    }

    /** Which of an account's services it falls on, counted from 1. */
    public long service(int services) {
        return 1 + id % services;
    }

    public Step as(StepKind other, long amount) {
        return new Step(id, other, date, entered, amount, number, about);
    }

    public Step onTime() {
        return new Step(id, act, date, date, cents, number, about);
    }

    static String dollars(long cents) {
        return "$" + BigDecimal.valueOf(cents, 2);
    }

    @Override
    public String toString() {
        String what = act.wording
                .replace("$", dollars(cents))
                .replace("#", "" + number)
                .replace("@", about);
        return date + " " + what + (entered.equals(date) ? "" : ", entered on " + entered) + " (" + name() + ")";
    }
}

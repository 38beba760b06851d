package org.ratebook.office.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One simulated customer, and the simulation's own record of what they did. The checker trusts this, not the office. */
final class Household {
    record Span(LocalDate from, LocalDate through) {
        boolean holds(LocalDate day) {
            return !day.isBefore(from) && !day.isAfter(through);
        }
    }

    final String account;
    final String book;
    final boolean home;
    final int cycle;

    /** Of a hundred bills, how many are paid soon after they come. */
    final int diligence;

    long accountId;
    long serviceId;
    long reading;
    long lastChargeSeen;

    /** While these hold, the customer may not be shut off, each for the reason that is its key. */
    final Map<String, Span> protections = new HashMap<>();

    /** The due dates of bills that were disputed. Money withheld from one stays owed on it, however old. */
    final List<LocalDate> disputedBillsDue = new ArrayList<>();

    LocalDate planSigned;
    LocalDate paymentReturned;
    boolean keepingPlan;

    Household(String account, String book, boolean home, int cycle, int diligence) {
        this.account = account;
        this.book = book;
        this.home = home;
        this.cycle = cycle;
        this.diligence = diligence;
    }

    boolean under(String utility) {
        return book.startsWith(utility);
    }

    boolean isProtected(String reason, LocalDate day) {
        return protections.containsKey(reason) && protections.get(reason).holds(day);
    }
}

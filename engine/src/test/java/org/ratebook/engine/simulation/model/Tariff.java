package org.ratebook.engine.simulation.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The model's own figures, copied from the adopted texts and not from the books. */
public enum Tariff {
    VICTORVILLE_ELECTRIC,
    VICTORVILLE_GAS,
    VERNON_GAS,
    NEEDLES_ELECTRIC,
    ISLAND_ENERGY_GAS;

    /** Island leaves this to the utility. A state agency pays one point more. */
    public static final int POOLED_MONEY_PERCENT = 4;

    private static final Set<MonthDay> FIXED_HOLIDAYS =
            Set.of(MonthDay.of(1, 1), MonthDay.of(6, 19), MonthDay.of(7, 4), MonthDay.of(11, 11), MonthDay.of(12, 25));

    public String book() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The book's name for what staff found. Vernon has no ground of plain non-compliance. */
    public String ground(Step finding) {
        return this == VERNON_GAS && finding.about().equals("non-compliance") ? "detrimental" : finding.about();
    }

    boolean isVictorville() {
        return this == VICTORVILLE_ELECTRIC || this == VICTORVILLE_GAS;
    }

    int daysToPay(String customerClass) {
        return switch (this) {
            case VERNON_GAS -> 20;
            case ISLAND_ENERGY_GAS -> customerClass.equals("state") ? 50 : customerClass.equals("municipal") ? 25 : 20;
            default -> 19;
        };
    }

    /** What a bill bears on the day after it was due. Victorville takes it of all that is past due. */
    long penalty(String customerClass, long unpaid) {
        return switch (this) {
            case VICTORVILLE_ELECTRIC, VICTORVILLE_GAS -> share(unpaid, 8, 1000);
            case VERNON_GAS -> share(unpaid, 5, 100);
            case NEEDLES_ELECTRIC -> 0;
            case ISLAND_ENERGY_GAS ->
                switch (customerClass) {
                    case "state" -> 0;
                    case "municipal" -> share(unpaid, 15, 1000);
                    default -> Math.min(share(unpaid, 10, 100), 150_00);
                };
        };
    }

    /** What it bears each month after that. */
    long monthOfInterest(String customerClass, long unpaid) {
        return this != ISLAND_ENERGY_GAS || customerClass.equals("municipal")
                ? 0
                : share(unpaid, customerClass.equals("state") ? POOLED_MONEY_PERCENT + 1 : 10, 1200);
    }

    /** What goes on a bill, for the sum of each day's arrears since the last. */
    long interestByTheDay(long centDays) {
        return this == NEEDLES_ELECTRIC ? share(centDays, 18, 36_500) : 0;
    }

    /** How far back an undercharge that was the utility's error may be billed; empty where the text sets no limit. */
    Optional<Period> backBillLimit(boolean home) {
        return switch (this) {
            case VICTORVILLE_ELECTRIC, VICTORVILLE_GAS -> Optional.of(Period.ofYears(3));
            case NEEDLES_ELECTRIC -> Optional.of(home ? Period.ofMonths(3) : Period.ofYears(1));
            case ISLAND_ENERGY_GAS -> Optional.of(Period.ofYears(1));
            case VERNON_GAS -> Optional.empty();
        };
    }

    boolean isOpen(LocalDate day) {
        DayOfWeek last = this == VERNON_GAS ? DayOfWeek.THURSDAY : DayOfWeek.FRIDAY;
        return day.getDayOfWeek().compareTo(last) <= 0 && !isHoliday(day);
    }

    LocalDate plusOpenDays(LocalDate day, int count) {
        return day.plusDays(1)
                .datesUntil(day.plusYears(1))
                .filter(this::isOpen)
                .skip(count - 1)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isHoliday(LocalDate day) {
        Predicate<LocalDate> fixed = date -> FIXED_HOLIDAYS.contains(MonthDay.from(date));
        String nth = day.getMonthValue() + "/" + (day.getDayOfMonth() + 6) / 7;
        return fixed.test(day)
                || switch (day.getDayOfWeek()) {
                    case MONDAY ->
                        fixed.test(day.minusDays(1))
                                || List.of("1/3", "2/3", "9/1", "10/2").contains(nth)
                                || (day.getMonth() == Month.MAY && day.getDayOfMonth() > 24);
                    case THURSDAY -> nth.equals("11/4");
                    case FRIDAY -> fixed.test(day.plusDays(1));
                    default -> false;
                };
    }

    /** To the nearest cent, half up. */
    private static long share(long cents, long times, long per) {
        return (2 * cents * times + per) / (2 * per);
    }
}

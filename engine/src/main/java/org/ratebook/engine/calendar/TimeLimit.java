package org.ratebook.engine.calendar;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.engine.Refusal;

/** A length of time in a tariff's own words: {@code 48 hours}, {@code 15 days}, {@code 10 business days}. */
public record TimeLimit(int count, Unit unit) {

    private static final Pattern FORM = Pattern.compile("(\\d{1,4}) +(hour|day|business day|week|month)s?");
    private static final int HOURS_A_DAY = 24;

    public enum Unit {
        HOUR,
        DAY,
        BUSINESS_DAY,
        WEEK,
        MONTH
    }

    public static TimeLimit parse(String text) {
        Matcher match = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!match.matches()) {
            throw new Refusal(
                    "'" + text + "' is not a length of time",
                    "Write a whole number of hours, days, business days, weeks or months, such as 10 business days.");
        }
        return new TimeLimit(
                Integer.parseInt(match.group(1)),
                Unit.valueOf(match.group(2).replace(' ', '_').toUpperCase(Locale.ROOT)));
    }

    /**
     * The last day of this span when it starts on {@code start}, which is not counted. Hours become whole days,
     * rounded up, since no time of day is on record.
     */
    public LocalDate after(LocalDate start, BusinessDays office) {
        return shift(start, 1, office);
    }

    /** The day on which this span must start to end on {@code end}. */
    public LocalDate before(LocalDate end, BusinessDays office) {
        return shift(end, -1, office);
    }

    private LocalDate shift(LocalDate day, int sign, BusinessDays office) {
        int signed = sign * count;
        return switch (unit) {
            case HOUR -> day.plusDays((long) sign * ((count + HOURS_A_DAY - 1) / HOURS_A_DAY));
            case DAY -> day.plusDays(signed);
            case BUSINESS_DAY -> office.plusBusinessDays(day, signed);
            case WEEK -> day.plusWeeks(signed);
            case MONTH -> day.plusMonths(signed);
        };
    }

    @Override
    public String toString() {
        return count + " " + unit.name().toLowerCase(Locale.ROOT).replace('_', ' ') + (count == 1 ? "" : "s");
    }
}

package org.ratebook.office.platform.web;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.office.platform.Words;
import org.springframework.util.StringUtils;

/** Values as people read them, on pages and in print. Null is shown as nothing. */
public final class Show {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMM d, yyyy", Locale.US);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM d", Locale.US);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yyyy", Locale.US);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MMM d, yyyy, h:mm a", Locale.US);
    private static final int MOST_DECIMALS = 6;

    private Show() {}

    /** "$1,250.00", and "-$3.10". */
    public static String money(@Nullable Money amount) {
        return amount == null ? "" : amount.display();
    }

    /** A unit price, with two decimals and as many more as it has: "$0.14581". */
    public static String price(@Nullable BigDecimal price) {
        return price == null ? "" : decimal("$#,##0.00########", price);
    }

    /** Grouped in thousands, to at most six decimals, without trailing zeros. */
    public static String number(@Nullable Number number) {
        return number == null ? "" : decimal("#,##0." + "#".repeat(MOST_DECIMALS), new BigDecimal(number.toString()));
    }

    public static String number(@Nullable Exact number) {
        return number == null ? "" : number(number.toBigDecimal());
    }

    public static String date(@Nullable LocalDate date) {
        return date == null ? "" : DATE.format(date);
    }

    public static String month(@Nullable TemporalAccessor month) {
        return month == null ? "" : MONTH.format(month);
    }

    /** In the office's zone on a page; elsewhere, use {@link #time(Instant, ZoneId)}. */
    public static String time(@Nullable Instant time) {
        return time(time, Page.current().zone());
    }

    public static String time(@Nullable Instant time, ZoneId zone) {
        return time == null ? "" : TIME.format(time.atZone(zone));
    }

    /** "Jan 5 – Feb 5, 2024", or "From Jan 5, 2024" for one that has no end. */
    public static String period(LocalDate from, @Nullable LocalDate to) {
        if (to == null) {
            return "From " + date(from);
        }
        return (from.getYear() == to.getYear() ? DAY : DATE).format(from) + " – " + date(to);
    }

    /** Formats any value according to its type. */
    public static String text(@Nullable Object value) {
        if (value instanceof Money amount) {
            return money(amount);
        } else if (value instanceof Number number) {
            return number(number);
        } else if (value instanceof Exact number) {
            return number(number);
        } else if (value instanceof LocalDate date) {
            return date(date);
        } else if (value instanceof YearMonth month) {
            return month(month);
        } else if (value instanceof Instant time) {
            return time(time);
        } else if (value instanceof Enum<?> constant) {
            return Words.label(constant);
        } else if (value instanceof Boolean flag) {
            return flag ? "Yes" : "No";
        }
        return Objects.toString(value, "");
    }

    /** Any value as a form field holds it, which {@link TypedText} reads back. */
    public static String input(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return Words.of(constant);
        } else if (value instanceof Exact number) {
            return number.toBigDecimal().toPlainString();
        }
        return value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
    }

    /** A problem without its place, for showing beside that place. */
    static String causeAndRemedy(Problem problem) {
        return StringUtils.capitalize(new Problem("", problem.cause(), problem.remedy()).toString());
    }

    private static String decimal(String pattern, BigDecimal number) {
        var format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.US));
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format.format(number);
    }
}

package org.ratebook.cli.options;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.ratebook.formats.table.DateOrder;
import picocli.CommandLine.TypeConversionException;

/** Parses the argument types that many commands share. Each error shows the expected format. */
public final class Converters {
    private Converters() {}

    public static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a date. Give the year, month and day, such as 2024-01-31.");
        }
    }

    public static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a time zone. Give its name, such as America/Los_Angeles.");
        }
    }

    public static DateOrder dateOrder(String text) {
        return switch (text) {
            case "month-first" -> DateOrder.MONTH_FIRST;
            case "day-first" -> DateOrder.DAY_FIRST;
            default -> throw new TypeConversionException("'" + text + "' is not month-first or day-first.");
        };
    }
}
